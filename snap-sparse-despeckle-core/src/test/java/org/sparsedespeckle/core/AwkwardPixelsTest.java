package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sparsedespeckle.core.Chips.isPositive;
import static org.sparsedespeckle.core.Chips.preset;
import static org.sparsedespeckle.core.Chips.scene;
import static org.sparsedespeckle.core.Chips.speckle;
import static org.sparsedespeckle.core.Chips.speckled;

import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;

/** The pixels that real products have besides speckle. */
class AwkwardPixelsTest {
  private static final Chip SEA = speckle(160, 160, 4, 0, 1).map((x, y, v) -> 0.01 * v);

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, 0, -9999})
  void aSlantedBorderStaysAndDoesNotDarkenTheEdge(float fill) {
    Chip.Mask outside = (x, y) -> 5 * x + y < 200 || x + y > 314;
    Chip result = SEA.filled(outside, fill).filtered();
    assertThat(result.filled(outside, fill).pixels()).isEqualTo(result.pixels());
    Chip inside = result.filled(outside, 0.01);
    assertThat(isPositive(inside)).isTrue();
    assertThat(inside.looks()).isGreaterThan(500);
    assertThat(result.mean((x, y) -> !outside.has(x, y) && outside.has(x - 2, y)))
        .isCloseTo(0.01, withinPercentage(3));
  }

  @Test
  void aRaggedBorderAndASmallHoleOfZerosAreFillButALoneZeroIsNot() {
    Chip.Mask fill = (x, y) -> x < 1 + y * 7 % 9 || (x / 4 == 20 && y / 4 == 20);
    Chip result =
        SEA.map(
                (x, y, v) ->
                    fill.has(x, y) || (x % 50 == 9 && y == 0) || (x == 40 && y == 40) ? 0 : v)
            .filtered();
    assertThat(result.mean(fill)).isZero();
    assertThat(isPositive(result.filled(fill, 1))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aDarkRimLeavesNoStreaks(int width) {
    IntBinaryOperator depth =
        (x, y) -> Math.min(Math.min(x, 159 - x), Math.min(y, 159 - y)) - width;
    Chip result = SEA.map((x, y, v) -> depth.applyAsInt(x, y) < 0 ? 1e-5 : v).filtered();
    for (int ring = 0; ring < 12; ring++) {
      int wanted = ring;
      assertThat(result.mean((x, y) -> depth.applyAsInt(x, y) == wanted))
          .as("ring %d", ring)
          .isCloseTo(0.01, withinPercentage(ring == 0 ? 12 : 6));
    }
    assertThat(result.crop(new Region(0, 0, 160, 160).grow(-width - 1)).looks()).isGreaterThan(150);
    assertThat(result.mean((x, y) -> depth.applyAsInt(x, y) < 0)).isLessThan(1e-4);
  }

  @Test
  void smallNegativesAreNotDecibelsAndKeepTheirMean() {
    Chip noisy = SEA.map((x, y, v) -> v - 0.00436);
    assertThat(noisy.map((x, y, v) -> v < 0 ? 1 : 0).mean()).isCloseTo(0.1, within(0.01));
    assertThat(Despeckler.prepare(noisy, Settings.defaults()).estimate().unit())
        .isEqualTo(Unit.INTENSITY);
    Chip result = noisy.filtered();
    assertThat(isPositive(result)).isTrue();
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(1));
    assertThat(result.looks()).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waterMostlyLostInTheNoiseFloorIsSmoothedToo(boolean clipped) {
    Chip noisy =
        SEA.map((x, y, v) -> (y < 50 ? 20 * v : v) - 0.007)
            .map((x, y, v) -> clipped && v <= 0 ? 1e-5 : v);
    Region water = new Region(0, 60, 160, 100);
    Chip result = noisy.filtered().crop(water);
    assertThat(result.mean()).isCloseTo(noisy.crop(water).mean(), withinPercentage(2));
    assertThat(result.looks()).isGreaterThan(100);
  }

  @Test
  void decibelsAreRecognised() {
    Chip decibels = SEA.map((x, y, v) -> 10 * Math.log10(v));
    Estimate estimate = Despeckler.prepare(decibels, Settings.defaults()).estimate();
    assertThat(estimate.unit()).isEqualTo(Unit.DB);
    assertThat(estimate.notes()).anyMatch(note -> note.contains("taken as db"));
    assertThat(
            Despeckler.prepare(decibels, Settings.defaults().with(Parameter.UNIT, "intensity"))
                .estimate()
                .notes())
        .anyMatch(note -> note.contains("set the unit to db"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 5", "1, 200", "200, 1", "2, 2"})
  void aTinyImageKeepsItsMeanAndSaysThatItGaveNoEstimate(int width, int height) {
    Chip noisy = speckle(width, height, 2, 0, 2);
    assertThat(Despeckler.prepare(noisy, Settings.defaults()).estimate().notes())
        .anyMatch(note -> note.contains("Set the looks"));
    Chip result = noisy.filtered();
    assertThat(isPositive(result)).isTrue();
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"balanced, auto", "balanced, 1", "best, 4", "paper, auto", "paper, 1"})
  void aConstantImageComesBack(String preset, String looks) {
    Chip constant = speckle(40, 30, 1, 0, 1).map((x, y, v) -> 7e-3);
    Chip result = constant.filtered(preset(preset).with(Parameter.LOOKS, looks));
    assertThat(result.errorFrom(constant)).isLessThan(1e-4);
  }

  @Test
  void levelsTwentyFourDecadesApartDoNotMeet() {
    Chip result = SEA.map((x, y, v) -> v * (x < 80 ? 1e-10 : 1e14)).filtered();
    assertThat(result.mean((x, y) -> x < 76)).isCloseTo(1e-12, withinPercentage(5));
    assertThat(result.mean((x, y) -> x >= 80)).isCloseTo(1e12, withinPercentage(2));
  }

  @Test
  void aClippedQuicklookIsSmoothedAndKeepsItsMean() {
    Chip noisy =
        speckle(160, 160, 1, 0, 3)
            .map((x, y, v) -> Math.min(Math.round(v * (x < 80 ? 4 : 200)), 255));
    Chip result = noisy.filtered();
    assertThat(isPositive(result)).isTrue();
    assertThat(result.mean()).isCloseTo(noisy.mean(), withinPercentage(1));
    assertThat(result.crop(new Region(0, 0, 70, 160)).looks()).isGreaterThan(50);
    assertThat(result.crop(new Region(90, 0, 70, 160)).looks()).isGreaterThan(50);
  }

  @Test
  void aBandWithoutSpeckleChangesLittle() {
    Chip clean = speckled(scene(160, 160), 1000, 0, 4);
    Settings intensity = Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY);
    assertThat(clean.filtered().errorFrom(clean)).isLessThan(0.15);
    assertThat(clean.filtered(intensity).errorFrom(clean)).isLessThan(0.15);
    assertThat(Despeckler.prepare(clean, intensity).estimate().notes())
        .anyMatch(note -> note.contains("little speckle"));
  }

  @Test
  void aRegionOutsideTheImageIsRefused() {
    Despeckler filter = Despeckler.prepare(SEA, Settings.defaults());
    assertThatThrownBy(() -> filter.filter(new Region(150, 0, 11, 5)))
        .hasMessageContaining("does not lie in");
  }
}
