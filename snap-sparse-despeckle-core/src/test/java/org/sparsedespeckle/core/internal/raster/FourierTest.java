package org.sparsedespeckle.core.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.core.internal.raster.Fourier.SIDE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FourierTest {
  @Property(tries = 20, seed = "1")
  void aWaveBecomesOnePeakAndComesBack(
      @ForAll @IntRange(max = SIDE - 1) int across, @ForAll @IntRange(max = SIDE - 1) int down) {
    float[][] real = Fourier.squares(1);
    float[][] imaginary = Fourier.squares(1);
    for (int i = 0; i < SIDE * SIDE; i++) {
      real[i / SIDE][i % SIDE] = (float) Math.cos(phase(across, down, i));
      imaginary[i / SIDE][i % SIDE] = (float) Math.sin(phase(across, down, i));
    }
    Fourier.transform(real, imaginary);
    assertThat(real[across][down]).isCloseTo(SIDE, within(1e-3f));
    Fourier.transform(imaginary, real);
    for (int i = 0; i < SIDE * SIDE; i++) {
      assertThat(real[i / SIDE][i % SIDE])
          .isCloseTo((float) Math.cos(phase(across, down, i)), within(1e-4f));
    }
  }

  private static double phase(int across, int down, int index) {
    int y = index / SIDE;
    return 2 * Math.PI * (across * (index % SIDE) + down * y) / SIDE;
  }
}
