package org.sparsedespeckle.core.internal.coding;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sparsedespeckle.core.internal.grouping.Distances;
import org.sparsedespeckle.core.internal.grouping.PlainDistances;

/**
 * The Vector API's kernels against the plain ones. The build runs this in a JVM that has the API.
 */
class VectorKernelsCheck {
  @Property(tries = 60, seed = "1")
  void theDictionaryHasTheSameBits(
      @ForAll @IntRange(min = 1, max = 50) int size,
      @ForAll @IntRange(min = 16, max = 100) int pixels,
      @ForAll long seed) {
    Gram kernel = Gram.fastest(size + 3, pixels);
    assertThat(kernel).isNotInstanceOf(PlainGram.class);
    Group vector = Groups.random(size, pixels, seed, 9, 4);
    Group plain = Groups.random(size, pixels, seed, 9, 4);
    new GramDictionary(kernel, size + 3).learn(vector, pixels);
    new GramDictionary(new PlainGram(size + 3), size + 3).learn(plain, pixels);
    assertThat(vector.rank).isEqualTo(plain.rank).isPositive();
    assertThat(vector.atoms).isDeepEqualTo(plain.atoms);
    assertThat(vector.projections).isDeepEqualTo(plain.projections);
  }

  @Property(tries = 30, seed = "2")
  void distancesHaveTheSameBits(
      @ForAll @IntRange(min = 1, max = 30) int samples,
      @ForAll @IntRange(min = 1, max = 9) int blocks) {
    Distances kernel = Distances.fastest();
    assertThat(kernel).isNotInstanceOf(PlainDistances.class);
    int lanes = blocks * Distances.LANE_BLOCK;
    float[][] a = Groups.random(samples, lanes, 1).patches;
    float[][] b = Groups.random(samples, lanes, 2).patches;
    float[] vector = new float[lanes];
    float[] plain = new float[lanes];
    kernel.add(vector, a, b);
    new PlainDistances().add(plain, a, b);
    assertThat(vector).isEqualTo(plain).doesNotContain(0);
  }
}
