package org.sparsedespeckle.core.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparsedespeckle.core.internal.encoding.Fields.encoding;
import static org.sparsedespeckle.core.internal.encoding.Fields.fields;
import static org.sparsedespeckle.core.internal.encoding.Fields.speckle;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.scenes.Chip;

class FillValueTest {
  private static final Chip POWER = fields(4, 1);

  private static Chip margin(Chip band, float fill) {
    return band.map((x, y, v) -> x > 150 + y / 6 ? fill : v);
  }

  @ParameterizedTest
  @CsvSource({"9999, false", "-1, false", "12345, false", "-99, true", "-50, true", "99, true"})
  void aMarginIsCopiedAndActsLikeNoData(float fill, boolean decibels) {
    Chip band = decibels ? POWER.map(Chip::decibels) : POWER;
    assertThat(margin(band, fill).filtered().pixels())
        .isEqualTo(margin(margin(band, Float.NaN).filtered(), fill).pixels());
  }

  @ParameterizedTest
  @ValueSource(floats = {1, 32767, 65535})
  void findsFillAmongIntegers(float fill) {
    Encoding encoding = encoding(margin(POWER.map(v -> 1000 * Math.sqrt(v)), fill).rounded());
    assertThat(encoding.fill()).hasValue(fill);
    assertThat(encoding.unit()).isEqualTo(Unit.AMPLITUDE);
  }

  @Test
  void aCustomaryValueIsFillEvenInSinglePixels() {
    Chip holed = POWER.map(Chip::decibels).map((x, y, v) -> (7 * x + y) % 53 == 0 ? -999 : v);
    assertThat(encoding(holed).fill()).hasValue(-999);
  }

  @Test
  void findsAMarginTooThinForTheSample() {
    Chip large = speckle(1100, 1, 1).map((x, y, v) -> x < 10 ? 4242 : v);
    assertThat(encoding(large).fill()).hasValue(4242);
  }

  @ParameterizedTest
  @ValueSource(doubles = {700, 1500, 2500})
  void saturationIsNoFill(double gain) {
    Chip bytes = POWER.map(v -> Math.min(gain * Math.sqrt(v), 255)).rounded();
    assertThat(EncodingText.write(encoding(bytes))).contains("amplitude");
  }

  @Test
  void aLakeLostInTheNoiseFloorIsNoFill() {
    Chip clipped = POWER.map(v -> Math.max(v - 0.013, 1e-5));
    assertThat(EncodingText.write(encoding(clipped))).contains("intensity");
  }
}
