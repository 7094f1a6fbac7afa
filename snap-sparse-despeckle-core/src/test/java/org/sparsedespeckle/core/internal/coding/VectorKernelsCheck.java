package org.sparsedespeckle.core.internal.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The Vector API's kernel against the plain one. The build runs this in a JVM that has the API. */
class VectorKernelsCheck {
  @Property(tries = 60, seed = "1")
  void theDictionaryHasTheSameBits(
      @ForAll @IntRange(min = 14, max = 50) int size,
      @ForAll @IntRange(min = 16, max = 100) int pixels,
      @ForAll long seed) {
    Projector kernel = Projector.fastest(size + 3, pixels);
    assertThat(kernel).isNotInstanceOf(PlainProjector.class);
    Group vector = Groups.random(size, pixels, seed, 9, 4);
    Group plain = Groups.random(size, pixels, seed, 9, 4);
    new LanczosDictionary(kernel, size + 3, pixels).learn(vector, pixels);
    new LanczosDictionary(new PlainProjector(), size + 3, pixels).learn(plain, pixels);
    assertThat(vector.rank).isEqualTo(plain.rank).isPositive();
    assertThat(vector.atoms).isDeepEqualTo(plain.atoms);
    for (int atom = 0; atom < plain.rank; atom++) {
      assertThat(vector.projections[atom]).startsWith(Arrays.copyOf(plain.projections[atom], size));
    }
  }
}
