package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sparsedespeckle.core.Chips.preset;
import static org.sparsedespeckle.core.Chips.scene;
import static org.sparsedespeckle.core.Chips.speckle;
import static org.sparsedespeckle.core.Chips.speckled;

import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.scenes.Chip;

/** How well the filter does on simulated scenes. */
class QualityTest {
  @ParameterizedTest
  @CsvSource({
    "fast, 4.9, 0.55, 150",
    "balanced, 4.9, 0.55, 250",
    "balanced, 1, 0, 250",
    "best, 4.9, 0.55, 200"
  })
  void flatGroundComesBackFlatWithItsMean(
      String preset, double looks, double correlation, double least) {
    Chip noisy = speckle(200, 200, looks, correlation, 1);
    Chip result = noisy.filtered(preset(preset));
    assertThat(result.looks()).isGreaterThan(least);
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(0.5));
  }

  @Test
  void slowerPresetsComeCloserToTheScene() {
    Chip clean = scene(200, 200);
    Chip noisy = speckled(clean, 4, 0, 2);
    List<Double> errors =
        List.of("best", "balanced", "fast").stream()
            .map(name -> noisy.filtered(preset(name)).errorFrom(clean))
            .toList();
    assertThat(errors).isSorted().doesNotHaveDuplicates();
    assertThat(errors.get(2)).isLessThan(0.7 * noisy.errorFrom(clean));
  }

  @ParameterizedTest
  @CsvSource({
    "looks, 0.5",
    "looks, 100",
    "sparsity, 0",
    "transform, image",
    "weights, false",
    "preset, paper"
  })
  void theMeanIsKeptUnderAnyOverride(String key, String value) {
    Chip noisy = speckle(160, 96, 3, 0, 3).map((x, y, v) -> x / 16 % 2 == 0 ? v : 4 * v);
    Parameter parameter = Parameter.valueOf(key.toUpperCase(Locale.ROOT));
    Chip result = noisy.filtered(Settings.defaults().with(parameter, value));
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(1));
    Chip.Mask dark = (x, y) -> x % 32 >= 4 && x % 32 < 12;
    assertThat(result.mean(dark)).isCloseTo(noisy.mean(dark), withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource({"preset, paper", "transform, image"})
  void theImageTransformSmoothsDarkAndBrightGroundAlike(String key, String value) {
    // A little dark ground skews the logarithm, so the fitted curve is far from straight.
    Chip noisy = speckle(256, 96, 4, 0, 11).map((x, y, v) -> x < 64 ? v / 100 : v);
    Parameter parameter = Parameter.valueOf(key.toUpperCase(Locale.ROOT));
    Chip result = noisy.filtered(Settings.defaults().with(parameter, value));
    assertThat(result.crop(new Region(0, 0, 48, 96)).looks()).isGreaterThan(300);
    assertThat(result.crop(new Region(96, 0, 160, 96)).looks()).isGreaterThan(300);
  }

  @Test
  void bothSolversGiveNearlyTheSameImage() {
    Chip noisy = speckled(scene(96, 96), 4, 0, 4);
    Chip admm = noisy.filtered(Settings.defaults().with(Parameter.SOLVER, "admm"));
    assertThat(admm.errorFrom(noisy.filtered())).isPositive().isLessThan(0.08);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 100", "1, 1, 1000", "3, 3, 100", "3, 12, 1000", "6, 6, 100"})
  void aShipKeepsItsPixelsAndGetsNoRing(int width, int height, float peak) {
    IntBinaryOperator distance =
        (x, y) -> Math.max(Math.max(50 - x, x - 49 - width), Math.max(50 - y, y - 49 - height));
    Chip sea = speckle(112, 112, 4, 0, 5);
    Chip result = sea.map((x, y, v) -> distance.applyAsInt(x, y) <= 0 ? peak : v).filtered();
    assertThat(result.mean((x, y) -> distance.applyAsInt(x, y) <= 0)).isEqualTo(peak);
    for (int ring = 1; ring <= 8; ring++) {
      int wanted = ring;
      assertThat(result.mean((x, y) -> distance.applyAsInt(x, y) == wanted)).isBetween(0.93, 1.07);
    }
  }

  @Test
  void keepingTargetsCanBeSwitchedOff() {
    Chip noisy = speckle(64, 64, 4, 0, 6).map((x, y, v) -> x == 30 && y == 30 ? 20 : v);
    assertThat(noisy.filtered().get(30, 30)).isEqualTo(20);
    assertThat(noisy.filtered(Settings.defaults().with(Parameter.KEEP_TARGETS, false)).get(30, 30))
        .isLessThan(10);
  }

  @Test
  void aCoastDoesNotLightUpTheWater() {
    Chip result = speckle(200, 80, 4, 0, 7).map((x, y, v) -> y < 40 ? v : 30 * v).filtered();
    for (int row = 25; row < 55; row++) {
      int wanted = row;
      double level = result.mean((x, y) -> y == wanted) / (row < 40 ? 1 : 30);
      assertThat(level)
          .as("row %d", row)
          .isCloseTo(1, within(row == 39 || row == 40 ? 0.25 : 0.08));
    }
  }

  @Test
  void aThinRoadStays() {
    Chip result = speckle(200, 64, 4.4, 0.4, 8).map((x, y, v) -> y == 30 ? v / 10 : v).filtered();
    assertThat(result.mean((x, y) -> y == 30)).isLessThan(0.33);
    assertThat(result.mean((x, y) -> Math.abs(y - 30) == 2)).isCloseTo(1, within(0.12));
  }

  @Test
  void halvesOfDifferentLooksAreEachFilteredAsIfAlone() {
    Chip clean = scene(384, 192);
    Chip single = speckled(clean, 1, 0, 9);
    Chip mixed = speckled(clean, 8, 0, 10).map((x, y, v) -> x < 192 ? single.get(x, y) : v);
    Chip result = mixed.filtered();
    for (int side = 0; side < 2; side++) {
      Region half = new Region(192 * side, 0, 192, 192);
      Chip alone =
          mixed.crop(half).filtered(Settings.defaults().with(Parameter.LOOKS, side == 0 ? 1 : 8));
      double loss =
          result.crop(half).errorFrom(clean.crop(half)) / alone.errorFrom(clean.crop(half));
      assertThat(20 * Math.log10(loss)).isLessThan(0.5);
    }
  }
}
