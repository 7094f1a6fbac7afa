package org.sparsedespeckle.core.internal.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.PatchGroup;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.simulation.Speckle;

class PatchMatcherTest {
  private static final Region AREA = new Region(-20, -20, 140, 80);

  private static double distance(Plane plane, SearchPlan plan, int[] a, int[] b) {
    return IntStream.range(0, plan.sampleX.length)
        .mapToDouble(
            i ->
                plane.get(a[0] + plan.sampleX[i], a[1] + plan.sampleY[i])
                    - plane.get(b[0] + plan.sampleX[i], b[1] + plan.sampleY[i]))
        .map(difference -> difference * difference)
        .sum();
  }

  @Property(tries = 20, seed = "1")
  void withABucketForEachCandidateTheSearchFindsTheNearestPatchesInOrder(
      @ForAll @IntRange(min = 4, max = 9) int patch,
      @ForAll @IntRange(min = 12, max = 20) int group,
      @ForAll @IntRange(min = 1, max = 3) int radius,
      @ForAll @IntRange(min = 1, max = 4) int stride) {
    Plane plane = Plane.of(AREA, Speckle.white(4, patch).read(AREA));
    PatchSearch search = new PatchSearch(patch, group, radius, stride);
    SearchPlan plan = new SearchPlan(search, 0);
    PatchMatcher matcher = new PatchMatcher(plan, plane, plane, -4, 8);
    int side = 2 * radius + 1;
    PatchGroup members = new PatchGroup(group, 1);
    for (int row = -1; row < 3; row++) {
      matcher.match(row * stride, search.shift(row), new float[8]);
      for (int lane = 0; lane < 8; lane++) {
        int[] own = {-4 + search.shift(row) + lane * stride, row * stride};
        double[] expected =
            IntStream.range(0, side * side)
                .mapToObj(i -> new int[] {own[0] + i % side - radius, own[1] + i / side - radius})
                .mapToDouble(other -> distance(plane, plan, own, other))
                .sorted()
                .limit(group)
                .toArray();
        matcher.members(lane, 1, members);
        double[] found =
            IntStream.range(0, members.size)
                .mapToDouble(
                    k -> distance(plane, plan, own, new int[] {members.xs[k], members.ys[k]}))
                .toArray();
        assertThat(found).containsExactly(expected, within(0.01));
        assertThat((double) members.distances[1] * plan.sampleX.length)
            .isCloseTo(found[1], within(0.01));
      }
    }
  }

  @Test
  void theQuickSearchFindsEveryRepeatOfAPattern() {
    float[] tile = Speckle.white(1, 1).read(new Region(0, 0, 5, 5));
    Plane plane = new Plane(AREA);
    for (int y = plane.top(); y < plane.bottom(); y++) {
      for (int x = plane.left(); x < plane.right(); x++) {
        plane.set(x, y, tile[Math.floorMod(y, 5) * 5 + Math.floorMod(x, 5)]);
      }
    }
    SearchPlan plan = new SearchPlan(new PatchSearch(8, 16, 10, 6), 0);
    PatchMatcher matcher = new PatchMatcher(plan, plane, plane, 0, 8);
    matcher.match(0, 0, new float[8]);
    PatchGroup members = new PatchGroup(16, 1);
    matcher.members(0, 1, members);
    assertThat(members.size).isEqualTo(16);
    assertThat(IntStream.range(0, 16).mapToObj(k -> List.of(members.xs[k], members.ys[k])))
        .doesNotHaveDuplicates()
        .allMatch(corner -> corner.get(0) % 5 == 0 && corner.get(1) % 5 == 0);
  }

  @Property(tries = 50, seed = "2")
  void theNetworkBringsTheSmallestKeysToTheFront(
      @ForAll @IntRange(min = 1, max = 200) int size,
      @ForAll @IntRange(min = 1, max = 50) int wanted) {
    Random random = new Random(size);
    int[][] keys = new int[size][];
    Arrays.setAll(keys, i -> random.ints(3, 0, Integer.MAX_VALUE).toArray());
    int[] expected = Arrays.stream(keys).mapToInt(row -> row[2]).sorted().limit(wanted).toArray();
    new LaneSorter(size, wanted).sort(keys);
    assertThat(Arrays.stream(keys).mapToInt(row -> row[2]).limit(wanted).toArray())
        .isEqualTo(expected);
  }
}
