package org.sparsedespeckle.bands.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Unit;

class FillValueTest {
  private static final TestBand POWER = TestBand.fields(4, 1);

  private static TestBand margin(TestBand band, float fill) {
    return band.map((x, y, v) -> x > 150 + y / 6 ? fill : v);
  }

  @ParameterizedTest
  @CsvSource({"9999, false", "-1, false", "12345, false", "-99, true", "-50, true", "99, true"})
  void aMarginIsCopiedAndActsLikeNoData(float fill, boolean decibels) {
    TestBand band = decibels ? POWER.decibels() : POWER;
    assertThat(margin(band, fill).filtered().pixels())
        .isEqualTo(margin(margin(band, Float.NaN).filtered(), fill).pixels());
  }

  @ParameterizedTest
  @ValueSource(floats = {1, 32767, 65535})
  void findsFillAmongIntegers(float fill) {
    Encoding encoding = margin(POWER.values(v -> 1000 * Math.sqrt(v)), fill).rounded().encoding();
    assertThat(encoding.fill()).hasValue(fill);
    assertThat(encoding.unit()).isEqualTo(Unit.AMPLITUDE);
  }

  @Test
  void aCustomaryValueIsFillEvenInSinglePixels() {
    TestBand holed = POWER.decibels().map((x, y, v) -> (7 * x + y) % 53 == 0 ? -999 : v);
    assertThat(holed.encoding().fill()).hasValue(-999);
  }

  @Test
  void findsAMarginTooThinForTheSample() {
    TestBand large = TestBand.speckle(1100, 1, 1).map((x, y, v) -> x < 10 ? 4242 : v);
    assertThat(large.encoding().fill()).hasValue(4242);
  }

  @ParameterizedTest
  @ValueSource(doubles = {700, 1500, 2500})
  void saturationIsNoFill(double gain) {
    TestBand bytes = POWER.values(v -> Math.min(gain * Math.sqrt(v), 255)).rounded();
    assertThat(EncodingText.write(bytes.encoding())).contains("amplitude");
  }

  @Test
  void aLakeLostInTheNoiseFloorIsNoFill() {
    TestBand clipped = POWER.values(v -> Math.max(v - 0.013, 1e-5));
    assertThat(EncodingText.write(clipped.encoding())).contains("intensity");
  }
}
