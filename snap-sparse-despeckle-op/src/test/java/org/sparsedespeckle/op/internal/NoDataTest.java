package org.sparsedespeckle.op.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Unit;

class NoDataTest {
  @Property(seed = "1", tries = 300)
  void onlyMissingPixelsGetTheNoDataValue(
      @ForAll float value, @ForAll float other, @ForAll boolean linear) {
    float[] samples = {Float.NaN, value, other};
    NoData.of(true, value, false).mark(samples, linear);
    assertThat(samples[0]).isEqualTo(value);
    assertThat(Math.abs((double) samples[1] - value))
        .isGreaterThan(linear && value == 0 ? 0 : Math.max(1e-6, 4.0 * Math.ulp(value)))
        .isLessThan(2e-6 + 5e-5 * Math.abs(value));
    assertThat(samples[2]).isNotEqualTo(value);
  }

  @Test
  void decibelsLeaveSnapsToleranceButFaintIntensitiesStay() {
    float[] decibels = {-5e-7f, -3};
    float[] faint = {1e-12f};
    NoData.of(true, 0, false).mark(decibels, false);
    NoData.of(true, 0, false).mark(faint, true);
    assertThat((double) decibels[0]).isGreaterThan(1e-6).isLessThan(2e-6);
    assertThat(decibels[1]).isEqualTo(-3);
    assertThat(faint).containsExactly(1e-12f);
  }

  @Test
  void findsAValueWhereTheSourceHasNoneThatFitsAFloat() {
    assertThat(NoData.of(false, 0, true)).isEqualTo(new NoData(true, Float.NaN));
    assertThat(NoData.of(true, -Double.MAX_VALUE, false).value()).isEqualTo(-Float.MAX_VALUE);
  }

  @Test
  void changesNothingIfNoValueIsDeclared() {
    float[] samples = {Float.NaN, 0};
    NoData.of(false, 0, false).mark(samples, true);
    assertThat(samples).containsExactly(Float.NaN, 0);
  }

  @Test
  void theRatioIsOfIntensitiesAndMissingWhereNothingWasFiltered() {
    float[] noisy = {20, 0, Float.NaN, Float.POSITIVE_INFINITY};
    float[] filtered = {10, 0, Float.NaN, Float.POSITIVE_INFINITY};
    float nan = Float.NaN;
    assertThat(Ratio.of(noisy, filtered, Unit.INTENSITY::toIntensity))
        .containsExactly(2, nan, nan, nan);
    assertThat(Ratio.of(noisy, filtered, Unit.AMPLITUDE::toIntensity))
        .containsExactly(4, nan, nan, nan);
    assertThat(Ratio.of(noisy, filtered, Unit.DB::toIntensity)).containsExactly(10, nan, nan, nan);
  }
}
