package org.sparsedespeckle.core.internal.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.coding.Coding.Solver;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.simulation.Speckle;

/** Holds Lanczos and the closed form to the SVD and ADMM, on groups matched in a landscape. */
class SolversTest {
  private static final int RADIUS = 6;
  private static final float SPARSITY = 1.5f;

  /** The mean and the deviation of the logarithm of 4-look speckle. */
  private static final double BIAS = -0.130;

  private static final float SIGMA = 0.533f;

  private static final Chip GROUND = Series.landscape(256, 256, 1);
  private static final Chip TRUTH = GROUND.map(v -> Math.log(v) + BIAS);
  private static final Chip NOISY = GROUND.under(Speckle.white(4, 1)).map(v -> Math.log(v));

  /** The sizes are the presets'. Lanczos stops early, so it leaves out atoms near the threshold. */
  @ParameterizedTest
  @CsvSource({"8, 12", "9, 32", "9, 64", "16, 10"})
  void bothCodeAGroupAlike(int patch, int size) {
    MarchenkoPasturThreshold threshold =
        new MarchenkoPasturThreshold(patch, size, Correlation.of(0, 0, (dx, dy) -> 1));
    int structured = 0;
    double apart = 0;
    double tunedError = 0;
    double referenceError = 0;
    for (int i = 0; i < 144; i++) {
      List<Region> places = nearest(RADIUS + i % 12 * 19, RADIUS + i / 12 * 19, patch, size);
      PatchGroup tuned = coded(places, Solver.CLOSED_FORM, threshold);
      PatchGroup reference = coded(places, Solver.ADMM, threshold);
      if (reference.energies[0] > 2 * threshold.of(size)) {
        structured++;
        assertThat(tuned.energies[0]).isCloseTo(reference.energies[0], withinPercentage(8));
        assertThat(Math.abs(Groups.dot(tuned.atoms[0], reference.atoms[0]))).isGreaterThan(0.975);
      }
      for (int k = 0; k < size; k++) {
        float[] truth = TRUTH.read(places.get(k));
        apart += meanSquare(estimate(tuned, k), estimate(reference, k)) / (144 * size);
        tunedError += meanSquare(estimate(tuned, k), truth);
        referenceError += meanSquare(estimate(reference, k), truth);
      }
      assertSolvedExactly(reference);
    }
    assertThat(structured).isGreaterThan(30);
    assertThat(Math.sqrt(apart)).isLessThan(0.21 * SIGMA);
    assertThat(tunedError).isCloseTo(referenceError, withinPercentage(6));
  }

  private static void assertSolvedExactly(PatchGroup group) {
    float[][] iterated = Arrays.stream(group.codes).map(float[]::clone).toArray(float[][]::new);
    new ClosedFormLasso().solve(group, SPARSITY);
    for (int atom = 0; atom < group.rank; atom++) {
      assertThat(iterated[atom]).containsExactly(group.codes[atom], within(2e-3f));
    }
  }

  private static List<Region> nearest(int x, int y, int patch, int size) {
    float[] reference = NOISY.read(new Region(x, y, patch, patch));
    int span = 2 * RADIUS + 1;
    return IntStream.range(0, span * span)
        .mapToObj(i -> new Region(x - RADIUS + i % span, y - RADIUS + i / span, patch, patch))
        .sorted(Comparator.comparingDouble(other -> meanSquare(reference, NOISY.read(other))))
        .limit(size)
        .toList();
  }

  private static PatchGroup coded(
      List<Region> places, Solver solver, MarchenkoPasturThreshold threshold) {
    PatchGroup group = new PatchGroup(places.size(), places.get(0).size());
    group.size = places.size();
    for (int k = 0; k < group.size; k++) {
      group.patches[k] = NOISY.read(places.get(k));
      group.sigmas[k] = SIGMA * (0.95f + k % 3 * 0.05f);
    }
    new GroupCoder(new Coding(SPARSITY, solver, true), threshold, 0.22f, group).code(group);
    return group;
  }

  private static float[] estimate(PatchGroup group, int k) {
    float[] patch = new float[group.pixels()];
    Arrays.fill(patch, group.mean);
    for (int atom = 0; atom < group.rank; atom++) {
      Rows.add(patch, group.codes[atom][k], group.atoms[atom]);
    }
    return patch;
  }

  private static double meanSquare(float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum / a.length;
  }
}
