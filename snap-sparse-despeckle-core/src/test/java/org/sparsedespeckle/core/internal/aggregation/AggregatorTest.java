package org.sparsedespeckle.core.internal.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.PatchGroup;
import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.raster.Plane;

class AggregatorTest {
  private static final Region REGION = new Region(3, 2, 20, 15);
  private static final int RADIUS = 3;
  private static final int SIZE = 5;

  @Property(tries = 12, seed = "1")
  void aPixelIsTheWindowedMeanOfThePatchesOnIt(
      @ForAll @IntRange(min = 4, max = 9) int patch, @ForAll long seed) {
    Region corners = REGION.grow(patch + RADIUS);
    Region area = corners.grow(patch + RADIUS);
    Aggregator aggregator =
        new Aggregator(area, REGION, new PatchSearch(patch, SIZE, RADIUS, 2), 1);
    Plane sums = new Plane(area);
    Plane weights = new Plane(area);
    Random random = new Random(seed);
    for (int y = corners.y(); y < corners.y() + corners.height(); y += 2) {
      aggregator.moveTo(y);
      for (int x = corners.x(); x < corners.x() + corners.width(); x += 2) {
        PatchGroup group = group(x, y, patch, random);
        addPlainly(group, patch, sums, weights);
        aggregator.add(group);
      }
    }
    Plane result = aggregator.finish();
    for (int y = result.top(); y < result.bottom(); y++) {
      for (int x = result.left(); x < result.right(); x++) {
        assertThat(result.get(x, y)).isCloseTo(sums.get(x, y) / weights.get(x, y), within(1e-4f));
      }
    }
  }

  private static PatchGroup group(int x, int y, int patch, Random random) {
    PatchGroup group = new PatchGroup(SIZE, patch * patch);
    group.size = SIZE;
    group.rank = random.nextInt(SIZE + 1);
    group.mean = random.nextFloat();
    for (int k = 0; k < SIZE; k++) {
      group.xs[k] = x + (k == 0 ? 0 : random.nextInt(-RADIUS, RADIUS + 1));
      group.ys[k] = y + (k == 0 ? 0 : random.nextInt(-RADIUS, RADIUS + 1));
      group.weights[k] = random.nextFloat(0.1f, 1);
      for (float[] values : new float[][] {group.atoms[k], group.codes[k]}) {
        for (int i = 0; i < values.length; i++) {
          values[i] = random.nextFloat(-1, 1);
        }
      }
    }
    return group;
  }

  private static void addPlainly(PatchGroup group, int patch, Plane sums, Plane weights) {
    for (int k = 0; k < SIZE; k++) {
      for (int i = 0; i < patch * patch; i++) {
        float value = group.mean;
        for (int atom = 0; atom < group.rank; atom++) {
          value += group.codes[atom][k] * group.atoms[atom][i];
        }
        float weight = group.weights[k] * sine(i / patch, patch) * sine(i % patch, patch);
        int x = group.xs[k] + i / patch;
        int y = group.ys[k] + i % patch;
        sums.set(x, y, sums.get(x, y) + weight * value);
        weights.set(x, y, weights.get(x, y) + weight);
      }
    }
  }

  private static float sine(int i, int patch) {
    return (float) Math.sin(Math.PI * (i + 0.5) / patch);
  }
}
