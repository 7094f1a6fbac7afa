package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.formats.TestTiff;

/** The awkward pixels of real products, from file to file. */
class FilterPixelsTest extends FilterFixture {
  private static final int SIDE = 160;
  private static final double MEAN = 0.01;
  private final float[] noisy = speckle(SIDE, 4, MEAN);

  /** Returns how many columns a pixel lies to the right of a slanted border. */
  private static int depth(int pixel) {
    return pixel % SIDE - 10 - pixel / SIDE / 3;
  }

  private static double mean(float[] pixels, IntPredicate where) {
    return IntStream.range(0, pixels.length)
        .filter(where)
        .mapToDouble(i -> pixels[i])
        .average()
        .orElseThrow();
  }

  private static float[] map(float[] pixels, DoubleUnaryOperator change) {
    float[] changed = new float[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      changed[i] = (float) change.applyAsDouble(pixels[i]);
    }
    return changed;
  }

  private static void assertSmooth(float[] pixels, IntPredicate where) {
    assertThat(mean(map(pixels, value -> Math.abs(value / MEAN - 1)), where)).isLessThan(0.12);
    assertThat(mean(pixels, where)).isCloseTo(MEAN, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "NaN,,NaN",
    "NaN,nan,NaN",
    "-9999,-9999,NaN",
    "0,0,NaN",
    "0,,0",
    "Infinity,,Infinity"
  })
  void bordersAndHolesStayAndDoNotBiasTheirNeighbours(float fill, String declared, float back)
      throws IOException {
    IntPredicate missing = i -> depth(i) < 0 || (fill != 0 && i % 997 == 0);
    IntStream.range(0, noisy.length).filter(missing).forEach(i -> noisy[i] = fill);
    TestTiff tiff = TestTiff.of(noisy, SIDE);
    float[] clean = filter(declared == null ? tiff : tiff.noData(declared));
    for (int i = 0; i < clean.length; i++) {
      boolean valid = clean[i] > 0 && Float.isFinite(clean[i]);
      assertThat(missing.test(i) ? Float.compare(clean[i], back) == 0 : valid).isTrue();
    }
    assertSmooth(clean, i -> depth(i) < 4 && !missing.test(i));
  }

  @Test
  void aFaintRimMakesNoStreaks() throws IOException {
    IntStream.range(0, noisy.length).filter(i -> i % SIDE < 3).forEach(i -> noisy[i] = 1e-5f);
    float[] clean = filter(TestTiff.of(noisy, SIDE));
    assertSmooth(clean, i -> i % SIDE >= 3 && i % SIDE < 8);
    assertSmooth(clean, i -> i % SIDE >= 8 && i % SIDE < 20);
  }

  @Test
  void smallNegativesKeepTheMeanAndComeBackPositive() throws IOException {
    float[] denoised = map(noisy, value -> value - 0.436 * MEAN);
    assertThat(mean(map(denoised, value -> value < 0 ? 1 : 0), i -> true)).isBetween(0.09, 0.11);
    float[] clean = filter(TestTiff.of(denoised, SIDE));
    assertThat(printed).contains("Band 1: intensity");
    assertThat(mean(map(clean, value -> value > 0 ? 1 : 0), i -> true)).isOne();
    assertThat(mean(clean, i -> true)).isCloseTo(mean(denoised, i -> true), withinPercentage(2));
  }

  @Test
  void onlyZeroInBothPartsIsComplexNoData() throws IOException {
    int[] parts = new Random(1).ints(2 * 64 * 64, -7, 8).toArray();
    TestTiff tiff = new TestTiff(64, 64, (band, x, y, part) -> parts[2 * (y * 64 + x) + part]);
    float[] clean = filter(tiff.type(5, 32).noData("0"));
    for (int i = 0; i < clean.length; i++) {
      assertThat(clean[i] > 0).isEqualTo(parts[2 * i] != 0 || parts[2 * i + 1] != 0);
    }
  }

  @Test
  void decibelsGiveWhatTheirLinearTwinGives() throws IOException {
    float[] twin = map(filter(TestTiff.of(noisy, SIDE)), value -> 10 * Math.log10(value));
    float[] clean = filter(TestTiff.of(map(noisy, value -> 10 * Math.log10(value)), SIDE));
    assertThat(printed).contains("Band 1: dB (guessed)");
    assertThat(clean).containsExactly(twin, within(0.1f));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e14})
  void scaleDoesNotMatter(double scale) throws IOException {
    float[] clean = filter(TestTiff.of(map(noisy, value -> value * scale), SIDE));
    assertSmooth(map(clean, value -> value / scale), i -> true);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "5,5", "1,200", "200,1", "64,64"})
  void tinyAndConstantImagesGoThrough(int width, int height) throws IOException {
    float[] pixels = Arrays.copyOf(noisy, width * height);
    assertThat(mean(filter(TestTiff.of(pixels, width)), i -> true))
        .isCloseTo(mean(pixels, i -> true), withinPercentage(5));
    Arrays.fill(pixels, 3);
    assertThat(filter(TestTiff.of(pixels, width))).containsExactly(pixels, within(0.003f));
  }

  @Test
  void aClippedQuicklookKeepsItsPower() throws IOException {
    float[] look = map(noisy, value -> Math.min(Math.round(200 * Math.sqrt(value / MEAN)), 255));
    float[] clean = filter(TestTiff.of(look, SIDE).type(1, 8));
    double power = mean(map(look, value -> value * value), i -> true);
    assertSmooth(map(clean, value -> value * value / power * MEAN), i -> true);
  }

  @Test
  void aBandWithHardlyAnySpeckleComesBackAlmostUnchanged() throws IOException {
    Random random = new Random(1);
    float[] pixels = new float[SIDE * SIDE];
    for (int i = 0; i < pixels.length; i++) {
      double field = 1 + (i % SIDE / 37 + i / SIDE / 29) % 3;
      pixels[i] = (float) (field * (1 + 0.005 * random.nextGaussian()));
    }
    assertThat(filter(TestTiff.of(pixels, SIDE))).containsExactly(pixels, within(0.1f));
  }
}
