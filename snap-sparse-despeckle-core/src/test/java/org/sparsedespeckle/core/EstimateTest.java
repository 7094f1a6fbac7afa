package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The blind estimates of looks and correlation. */
class EstimateTest {
  private static Estimate estimate(Image image) {
    return image.prepare(Settings.defaults()).estimate();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "1, 0.35",
    "1, 0.6",
    "2, 0.2",
    "3, 0.6",
    "4.4, 0",
    "4.4, 0.55",
    "8, 0.4",
    "16, 0",
    "16, 0.5"
  })
  void looksAndCorrelationAreFoundInATexturedScene(double looks, double correlation) {
    Estimate estimate = estimate(Image.scene(400, 400).speckled(looks, correlation, 11));
    assertThat(estimate.looks()).isCloseTo(looks, withinPercentage(10));
    assertThat(estimate.correlationX()).isCloseTo(correlation, within(0.05));
    assertThat(estimate.correlationY()).isCloseTo(correlation, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"16, 0", "50, 0", "50, 0.5", "900, 0"})
  void aSmoothedPartDoesNotKeepTheRestFromBeingFiltered(double looks, double correlation) {
    Image smooth = Image.speckle(256, 256, looks, correlation, 12);
    Image image =
        Image.speckle(256, 256, 4, correlation, 13).map((x, y, v) -> x < 48 ? smooth.get(x, y) : v);
    assertThat(estimate(image).looks()).isCloseTo(4, withinPercentage(10));
    assertThat(image.filter().crop(new Region(64, 0, 192, 256)).looks()).isGreaterThan(100);
  }

  @Test
  void fineLandBesideCalmWaterInAnAveragedSceneIsNotTakenForSpeckle() {
    Image land = Image.speckle(256, 256, 40, 0.2, 14);
    Image image = land.map((x, y, v) -> x < 48 ? 0.1 : v).speckled(300, 0, 15);
    assertThat(estimate(image).looks()).isCloseTo(300, withinPercentage(10));
  }
}
