package org.sparsedespeckle.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparsedespeckle.cli.measure.TestChannels.CLEAN;
import static org.sparsedespeckle.cli.measure.TestChannels.NOISY;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * The figures are skimage.metrics' peak_signal_noise_ratio and structural_similarity of clean and
 * numpy.clip(noisy, low, high), with data_range = high - low, for the arrays in {@link
 * TestChannels}.
 */
class FidelityTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "NaN, 5", "0, 130"})
  void agreesWithScikitImageWhateverTheBorder(double border, int margin) {
    Fidelity result =
        Fidelity.of(
            TestChannels.framed(NOISY, margin, border),
            TestChannels.framed(CLEAN, margin, border),
            Span.EIGHT_BITS);
    assertThat(result.psnr()).isCloseTo(11.170237357989896, within(1e-9));
    assertThat(result.ssim()).isCloseTo(0.11762363249145295, within(1e-9));
    // sqrt(mean((10 * log10(noisy / clean)) ** 2)) and noisy.mean() / clean.mean(), unclipped
    assertThat(result.rmseDb()).isCloseTo(4.181620142755252, within(1e-9));
    assertThat(result.meanRatio()).isCloseTo(0.955477529904531, within(1e-9));
  }

  @Test
  void comparesInTheUnitOfTheReference() {
    Channel reference = TestChannels.in(Unit.DB, CLEAN);
    Span span = Span.of(reference);
    Fidelity result = Fidelity.of(TestChannels.in(Unit.AMPLITUDE, NOISY), reference, span);
    assertThat(span.low()).isCloseTo(13.0103, within(1e-4));
    assertThat(span.high()).isCloseTo(23.8561, within(1e-4));
    assertThat(result.psnr()).isCloseTo(10.382150386516651, within(1e-5));
    assertThat(result.ssim()).isCloseTo(0.09162019328674768, within(1e-5));
  }

  /** An error of 51 in half the pixels is a mean square of 255^2 / 50. */
  @Test
  void blackCountsInAnEightBitPicture() {
    Channel reference = integers(0, 100);
    Fidelity result =
        Fidelity.of(TestChannels.of(2, 1, (x, y) -> 151 * x), reference, Span.of(reference));
    assertThat(result.psnr()).isCloseTo(10 * Math.log10(50), within(1e-9));
  }

  @Test
  void onlySmallIntegersSpanEightBits() {
    assertThat(Span.of(integers(3, 200))).isEqualTo(new Span(0, 255));
    assertThat(Span.of(integers(3, 900))).isEqualTo(new Span(0, 900));
    assertThat(Span.of(CLEAN)).isEqualTo(new Span(0, 243));
  }

  @Test
  void theReferenceItselfIsPerfect() {
    Fidelity result = Fidelity.of(CLEAN, CLEAN, Span.EIGHT_BITS);
    assertThat(result.psnr()).isInfinite();
    assertThat(result.ssim()).isCloseTo(1, within(1e-12));
  }

  private static Channel integers(float... row) {
    SampleSource source =
        new SampleSource() {
          @Override
          public int width() {
            return row.length;
          }

          @Override
          public int height() {
            return 1;
          }

          @Override
          public boolean holdsIntegers() {
            return true;
          }

          @Override
          public float[] read(Region region) {
            return SampleSource.of(row, row.length, 1).read(region);
          }
        };
    return new Channel(source, Unit.INTENSITY);
  }
}
