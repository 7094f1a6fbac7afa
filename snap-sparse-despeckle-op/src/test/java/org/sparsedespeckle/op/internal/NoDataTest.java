package org.sparsedespeckle.op.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
    assertThat(samples[1])
        .isFinite()
        .isNotEqualTo(value)
        .isCloseTo(value, within(Math.max(2e-6f, 2 * Math.ulp(value))));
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
  void usesNanWhereTheSourceHasNoValueThatFitsAFloat() {
    assertThat(NoData.of(false, 0, true)).isEqualTo(new NoData(true, Float.NaN));
    assertThat(NoData.of(true, -Double.MAX_VALUE, false)).isEqualTo(new NoData(true, Float.NaN));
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
    assertThat(Ratio.of(noisy, filtered, Unit.INTENSITY)).containsExactly(2, nan, nan, nan);
    assertThat(Ratio.of(noisy, filtered, Unit.AMPLITUDE)).containsExactly(4, nan, nan, nan);
    assertThat(Ratio.of(noisy, filtered, Unit.DB)).containsExactly(10, nan, nan, nan);
  }
}
