package org.sparsedespeckle.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LatticeTest {
  /** Scenes take the negative layers, and speckle the others. */
  @Test
  void everySeedAndNumberHasALayerOfItsOwn() {
    LongStream bits =
        LongStream.rangeClosed(-40, 40)
            .flatMap(
                seed ->
                    IntStream.rangeClosed(-40, 40)
                        .mapToLong(number -> new Lattice(seed).layer(number).bits(0, 0)));
    assertThat(bits.distinct().count()).isEqualTo(81 * 81);
  }
}
