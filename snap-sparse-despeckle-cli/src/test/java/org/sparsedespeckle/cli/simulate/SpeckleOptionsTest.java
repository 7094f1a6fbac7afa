package org.sparsedespeckle.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Region;

class SpeckleOptionsTest {
  private static final int LOOKS = 4;
  private static final Region AREA = new Region(0, 0, 256, 256);

  @Test
  void everyBandOfEverySeedHasItsOwnSpeckle() {
    List<float[]> earlier = new ArrayList<>();
    for (long seed = -1; seed <= 3; seed++) {
      for (int band = 0; band < 3; band++) {
        float[] own = new SpeckleOptions.Model(LOOKS, 0.4, 0.4, seed).speckle(band).read(AREA);
        for (float[] other : earlier) {
          double product =
              IntStream.range(0, own.length).mapToDouble(i -> (own[i] - 1) * (other[i] - 1)).sum();
          assertThat(LOOKS * product / own.length).isCloseTo(0, within(0.025));
        }
        earlier.add(own);
      }
    }
  }
}
