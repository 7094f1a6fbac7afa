package org.sparsedespeckle.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.cli.measure.TestChannels.FILTERED;
import static org.sparsedespeckle.cli.measure.TestChannels.NOISY;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.simulation.Speckle;

class ComparisonTest {
  /**
   * For the arrays in {@link TestChannels}, with a = sqrt(noisy) and b = sqrt(filtered):
   *
   * <pre>
   * enl    image.mean() ** 2 / image.var()
   * epi    numpy.corrcoef of scipy.ndimage.laplace(a)[1:-1, 1:-1] and the same of b
   * epd    (b[:, :-1] / b[:, 1:]).sum() / (a[:, :-1] / a[:, 1:]).sum(), and transposed
   * sqi    skimage.metrics.structural_similarity(a, b, data_range=1, K1=0, K2=0)
   * ratio  its mean, and scipy.stats.gamma.fit(noisy / filtered, floc=0)
   * </pre>
   */
  private static final double[] SCIPY = {
    130.92278694058643 / 125.53559220679013,
    1.4686200213674083,
    3.5945157168848487,
    0.9443150731057511,
    0.8111956847386275,
    0.8150426396856527,
    0.4515920838983526,
    0.8947278435160578,
    2.5476714655711823,
    0.3511943575171541
  };

  @Test
  void agreesWithScipy() {
    Comparison result = Comparison.of(NOISY, FILTERED);
    assertThat(scaleFree(result)).containsExactly(SCIPY, within(1e-9));
    assertThat(result.noisyMean()).isCloseTo(125.53559220679013, within(1e-9));
    assertThat(result.filteredMean()).isCloseTo(130.92278694058643, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"AMPLITUDE, DB", "DB, INTENSITY"})
  void doesNotDependOnUnits(Unit first, Unit second) {
    Comparison result =
        Comparison.of(TestChannels.in(first, NOISY), TestChannels.in(second, FILTERED));
    assertThat(scaleFree(result)).containsExactly(SCIPY, within(1e-5));
  }

  @Property(tries = 6, seed = "1")
  void doesNotDependOnScale(@ForAll @IntRange(min = -45, max = 45) int exponent) {
    Channel noisy =
        TestChannels.of(300, 270, (x, y) -> Math.scalb(TestChannels.at(NOISY, x, y), exponent));
    Channel filtered =
        TestChannels.of(300, 270, (x, y) -> Math.scalb(TestChannels.at(FILTERED, x, y), exponent));
    assertThat(scaleFree(Comparison.of(noisy, filtered))).containsExactly(SCIPY, within(1e-9));
  }

  /** The margins move the seams between tiles through the image, too. */
  @ParameterizedTest
  @CsvSource({"NaN, 1", "0, 107", "Infinity, 254", "-Infinity, 3"})
  void aBorderOfNoDataChangesNothing(double border, int margin) {
    Comparison result =
        Comparison.of(
            TestChannels.framed(NOISY, margin, border),
            TestChannels.framed(FILTERED, margin, border));
    assertThat(scaleFree(result)).containsExactly(SCIPY, within(1e-9));
    assertThat(result.pixels()).isEqualTo(300 * 270);
    assertThat(result.lostPixels() + result.filledPixels()).isZero();
  }

  @Test
  void anAreaIsMeasuredAsIfItWereTheImage() {
    Comparison result =
        Comparison.of(
            TestChannels.framed(NOISY, 9, 5),
            TestChannels.framed(FILTERED, 9, 700),
            new Region(9, 9, 300, 270));
    assertThat(scaleFree(result)).containsExactly(SCIPY, within(1e-9));
  }

  @Test
  void countsPixelsWhoseValidityChanged() {
    Channel noisy = TestChannels.of(10, 1, (x, y) -> x < 2 ? Double.NaN : 1);
    Channel filtered = TestChannels.of(10, 1, (x, y) -> x > 6 ? Double.NaN : 3);
    Comparison result = Comparison.of(noisy, filtered);
    assertThat(new long[] {result.pixels(), result.filledPixels(), result.lostPixels()})
        .containsExactly(5, 2, 3);
    assertThat(result.meanRatio()).isEqualTo(3);
  }

  @Test
  void negativesCountInTheMeansButNotInTheFit() {
    Comparison result =
        Comparison.of(
            TestChannels.of(4, 1, (x, y) -> 2 * x - 1), TestChannels.of(4, 1, (x, y) -> 2));
    assertThat(result.meanRatio()).isEqualTo(1);
    assertThat(result.ratio().mean()).isEqualTo(1);
    assertThat(result.ratio().fittedPixels()).isEqualTo(3);
  }

  /** An amplitude gain of 2 leaves edges alone, and each factor of SQI is 2 * 2 / (1 + 2^2). */
  @Test
  void aGainHasClosedForms() {
    Comparison result =
        Comparison.of(NOISY, TestChannels.of(300, 270, (x, y) -> 4 * TestChannels.at(NOISY, x, y)));
    assertThat(result.epi()).isCloseTo(1, within(1e-12));
    assertThat(result.epdRoaHorizontal()).isCloseTo(1, within(1e-12));
    assertThat(result.sqi()).isCloseTo(0.64, within(1e-12));
    assertThat(result.ratio().fit()).isEqualTo(new GammaFit(Double.POSITIVE_INFINITY, 0));
  }

  /** Columns of amplitude 1, 2, 1 have the quotients 1/2 and 2, and a flat image 1 and 1. */
  @Test
  void epdRoaTellsTheDirectionsApart() {
    Comparison result =
        Comparison.of(
            TestChannels.of(3, 5, (x, y) -> x == 1 ? 4 : 1), TestChannels.of(3, 5, (x, y) -> 2));
    assertThat(result.epdRoaHorizontal()).isCloseTo(2 / 2.5, within(1e-12));
    assertThat(result.epdRoaVertical()).isCloseTo(1, within(1e-12));
  }

  /** The quotient of two independent Rayleigh amplitudes has the mean pi / 2. */
  @Test
  void thePerfectFilterOfOneLookHasClosedForms() {
    Channel flat = TestChannels.of(400, 400, (x, y) -> 0.03);
    Comparison result =
        Comparison.of(new Channel(Speckle.white(1, 1).over(flat.source()), Unit.INTENSITY), flat);
    assertThat(result.noisyEnl()).isCloseTo(1, within(0.02));
    assertThat(result.filteredEnl()).isInfinite();
    assertThat(result.epdRoaVertical()).isCloseTo(2 / Math.PI, within(0.01));
    assertThat(result.ratio().fit().theta()).isCloseTo(1, within(0.015));
    assertThat(result.ratio().share(0, RatioStatistics.BINS_PER_UNIT))
        .isCloseTo(1 - Math.exp(-1), within(0.005));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 300})
  void aThinImageHasMeansButNoWindowedMeasures(int height) {
    Channel image = TestChannels.of(1, height, (x, y) -> 1 + y);
    Comparison result = Comparison.of(image, image);
    assertThat(result.noisyMean()).isEqualTo((1 + height) / 2.0);
    assertThat(result.epi()).isNaN();
    assertThat(result.sqi()).isNaN();
    assertThat(result.epdRoaHorizontal()).isNaN();
  }

  @Test
  void equalConstantImagesAreSimilar() {
    Channel image = TestChannels.of(20, 20, (x, y) -> 0.3);
    assertThat(Comparison.of(image, image).sqi()).isCloseTo(1, within(1e-12));
  }

  private static double[] scaleFree(Comparison result) {
    GammaFit fit = result.ratio().fit();
    return new double[] {
      result.meanRatio(), result.noisyEnl(), result.filteredEnl(), result.epi(),
      result.epdRoaHorizontal(), result.epdRoaVertical(), result.sqi(), result.ratio().mean(),
      fit.shape(), fit.theta()
    };
  }
}
