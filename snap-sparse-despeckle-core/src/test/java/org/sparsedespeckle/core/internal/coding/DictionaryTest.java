package org.sparsedespeckle.core.internal.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

class DictionaryTest {
  private static final Correlation WHITE = Correlation.of(0, 0, (dx, dy) -> 1);

  private static void lanczos(PatchGroup group, float threshold) {
    LanczosDictionary dictionary = new LanczosDictionary(group.patches.length, group.pixels());
    dictionary.centre(group);
    dictionary.learn(group, threshold);
  }

  private static float[] whitened(PatchGroup group, int k) {
    float[] patch = group.patches[k].clone();
    for (int i = 0; i < patch.length; i++) {
      patch[i] = (patch[i] - group.mean) / group.sigmas[k];
    }
    return patch;
  }

  @Property(tries = 40, seed = "1")
  void lanczosGivesEjmlsLeadingAtoms(
      @ForAll @IntRange(min = 16, max = 50) int size,
      @ForAll @IntRange(min = 6, max = 12) int patch,
      @ForAll long seed) {
    PatchGroup fast = Groups.random(size, patch * patch, seed, 30, 15, 6);
    PatchGroup reference = Groups.random(size, patch * patch, seed, 30, 15, 6);
    float threshold = 1.5f * new MarchenkoPasturThreshold(patch, size, WHITE).of(size);
    lanczos(fast, threshold);
    reference.mean = fast.mean;
    new SvdDictionary().learn(reference, threshold);
    assertThat(fast.rank).isEqualTo(reference.rank).isEqualTo(3);
    for (int atom = 0; atom < fast.rank; atom++) {
      assertThat(fast.energies[atom]).isCloseTo(reference.energies[atom], withinPercentage(0.1));
      assertThat(Math.abs(Groups.dot(fast.atoms[atom], reference.atoms[atom])))
          .isCloseTo(1, within(1e-3));
    }
  }

  @Property(tries = 20, seed = "2")
  void atomsAreOrthonormalEvenWhereTheIterationCannotTellThemApart(@ForAll long seed) {
    PatchGroup group = Groups.random(12, 49, seed);
    for (int k = 0; k < group.size; k++) {
      group.sigmas[k] = 0.5f + k % 3 * 0.25f;
      Rows.shift(group.patches[k], 20);
    }
    lanczos(group, 30);
    assertThat(group.rank).isGreaterThan(4);
    for (int a = 0; a < group.rank; a++) {
      for (int b = 0; b < group.rank; b++) {
        assertThat(Groups.dot(group.atoms[a], group.atoms[b]))
            .isCloseTo(a == b ? 1 : 0, within(1e-4));
      }
      for (int k = 0; k < group.size; k++) {
        assertThat(Groups.dot(group.atoms[a], whitened(group, k)))
            .isCloseTo(group.projections[a][k], within(1e-3));
      }
    }
  }

  @Property(tries = 20, seed = "3")
  void withNoThresholdLanczosFindsAllOfEjmlsEnergies(
      @ForAll @IntRange(min = 1, max = 40) int size) {
    PatchGroup fast = Groups.random(size, 64, size, 5);
    PatchGroup reference = Groups.random(size, 64, size, 5);
    lanczos(fast, 0);
    reference.mean = fast.mean;
    new SvdDictionary().learn(reference, 0);
    assertThat(fast.rank).isEqualTo(size);
    assertThat(fast.energies).containsExactly(reference.energies, within(0.05f));
  }

  @Property(tries = 40, seed = "4")
  void atomsFarAboveTheNoiseAreFoundOnce(
      @ForAll long seed, @ForAll @IntRange(min = 50, max = 500) int strength) {
    PatchGroup group = Groups.random(32, 81, seed, strength, strength / 3.0);
    lanczos(group, 300);
    assertThat(group.rank).isEqualTo(2);
    assertThat(Groups.dot(group.atoms[0], group.atoms[1])).isCloseTo(0, within(1e-4));
  }

  @Test
  void aConstantGroupHasItsMeanAndNoAtoms() {
    PatchGroup group = new PatchGroup(4, 16);
    group.size = 4;
    group.rank = 1;
    Arrays.fill(group.sigmas, 0.3f);
    Arrays.stream(group.patches).forEach(patch -> Arrays.fill(patch, -7.3f));
    lanczos(group, 1);
    assertThat(group.mean).isCloseTo(-7.3f, within(2e-6f));
    assertThat(group.rank).isZero();
  }

  @ParameterizedTest
  @EnumSource(Coding.Solver.class)
  void aPatchWithAGapIsLeftOut(Coding.Solver solver) {
    PatchGroup group = Groups.random(10, 64, 1, 9);
    Arrays.setAll(group.xs, k -> k);
    group.patches[3][17] = Float.NaN;
    MarchenkoPasturThreshold thresholds = new MarchenkoPasturThreshold(8, 13, WHITE);
    new GroupCoder(new Coding(1.5, solver, true), thresholds, 0.2f, group).code(group);
    assertThat(Arrays.copyOf(group.xs, group.size)).containsExactly(0, 1, 2, 4, 5, 6, 7, 8, 9);
    assertThat(group.rank).isOne();
    assertThat(group.mean).isCloseTo(0, within(0.2f));
  }

  @Test
  void theThresholdOfWhiteNoiseIsMarchenkoPasturs() {
    MarchenkoPasturThreshold threshold = new MarchenkoPasturThreshold(16, 10, WHITE);
    assertThat((double) threshold.of(10))
        .isCloseTo(Math.pow(16 + Math.sqrt(10), 2), withinPercentage(0.1));
  }

  @Test
  void theThresholdOfCorrelatedNoiseLiesALittleAboveItsStrongestAtom() {
    double typical =
        IntStream.range(0, 20)
            .mapToDouble(DictionaryTest::strongestInCorrelatedNoise)
            .average()
            .orElseThrow();
    Correlation half = Correlation.of(1, 1, (dx, dy) -> (dx == 0 ? 1 : 0.5) * (dy == 0 ? 1 : 0.5));
    assertThat(new MarchenkoPasturThreshold(9, 32, half).of(32) / typical).isBetween(1.05, 1.4);
  }

  private static double strongestInCorrelatedNoise(int seed) {
    PatchGroup group = new PatchGroup(32, 81);
    group.size = 32;
    Arrays.fill(group.sigmas, 1);
    Random random = new Random(seed);
    for (float[] patch : group.patches) {
      // Sums of 2 by 2 white pixels have a correlation of one half along each axis.
      double[] white = random.doubles(100).map(u -> random.nextGaussian()).toArray();
      for (int i = 0; i < 81; i++) {
        int at = i / 9 * 10 + i % 9;
        patch[i] = (float) (white[at] + white[at + 1] + white[at + 10] + white[at + 11]) / 2;
      }
    }
    new SvdDictionary().learn(group, 0);
    return group.energies[0];
  }
}
