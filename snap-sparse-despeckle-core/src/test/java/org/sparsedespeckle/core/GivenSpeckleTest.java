package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.internal.preparation.Preparation;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** Looks and grain that the user states. */
class GivenSpeckleTest {
  private static final Chip GRD = Grounds.farmland(160, 160, 1).under(Trial.grd(1));

  private static Estimate estimate(Chip band, String looks, String grain) {
    Settings settings =
        Settings.defaults()
            .with(Parameter.UNIT, Unit.INTENSITY)
            .with(Parameter.LOOKS, looks)
            .with(Parameter.GRAIN, grain);
    return Despeckler.prepare(band, settings).estimate();
  }

  @Test
  void bothTogetherAreTheWholeModel() {
    Estimate estimate = estimate(GRD, "7", "1x5.5");
    assertThat(estimate.looks()).isEqualTo(7);
    assertThat(estimate.grainX()).isCloseTo(1, within(0.01));
    assertThat(estimate.grainY()).isCloseTo(5.5, within(0.01));
    assertThat(estimate.summary()).isEqualTo("looks 7.0 (given), grain 1.0 x 5.5 pixels (given)");
  }

  @Test
  void eitherAloneGetsTheOtherMeasured() {
    assertThat(estimate(GRD, "4", "auto").grainX()).isCloseTo(2.2, within(0.2));
    assertThat(estimate(GRD, "auto", "2.2").looks()).isCloseTo(4, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void manyLooksDoNotGetTheGrainOfGroundThatPassesForSpeckle(int seed) {
    Chip ground = Chip.of(160, 160, (x, y) -> 1).under(Speckle.correlated(4, 0.9, 0.9, seed));
    Estimate estimate = estimate(ground.under(Speckle.white(300, 100 + seed)), "300", "auto");
    assertThat(estimate.grainX()).isLessThan(2);
    assertThat(estimate.grainY()).isLessThan(2);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 1", "0.4, 24", "100000, 1x24"})
  void whatIsReportedIsTakenBack(String looks, String grain) {
    Estimate first = estimate(GRD, looks, grain);
    Estimate again = estimate(GRD, "" + first.looks(), first.grainX() + "x" + first.grainY());
    assertThat(again.summary()).isEqualTo(first.summary());
    assertThat(GRD.filtered(Settings.defaults().with(Parameter.LOOKS, looks)).mean())
        .isCloseTo(GRD.mean(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "4"})
  void aBandWithoutDataHasNoLooks(String looks) {
    Estimate estimate = estimate(GRD.with((x, y) -> Double.NaN), looks, "auto");
    assertThat(estimate.looks()).isNaN();
    assertThat(estimate.summary()).isEqualTo("no data");
    List<Chip> empty = Collections.nCopies(4, GRD.with((x, y) -> Double.NaN));
    assertThat(
            Despeckler.prepareMatrix(
                    empty, Settings.defaults().with(Parameter.LOOKS, looks), done -> {})
                .get(0)
                .estimate()
                .looks())
        .isNaN();
  }

  @Test
  void eachBandTakesItsOwnLooks() {
    Settings settings = Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY);
    List<Chip> filtered =
        Chip.filtered(List.of(GRD, GRD), settings.with(Parameter.LOOKS, "2.0,auto"));
    assertThat(filtered.get(0).pixels())
        .isEqualTo(GRD.filtered(settings.with(Parameter.LOOKS, 2)).pixels());
    assertThat(filtered.get(1).pixels()).isEqualTo(GRD.filtered(settings).pixels());
    assertThatThrownBy(() -> GRD.filtered(settings.with(Parameter.LOOKS, "2.0,3")))
        .hasMessageContaining("give one number");
  }

  @ParameterizedTest
  @CsvSource({"STRIDE, 7, 8", "STRIDE, 8, 9", "GROUP_SIZE, 2, 3"})
  void aGivenSearchIsNotAdaptedToTheGrain(Parameter parameter, int one, int other) {
    assertThat(GRD.filtered(Settings.defaults().with(parameter, one)).pixels())
        .isNotEqualTo(GRD.filtered(Settings.defaults().with(parameter, other)).pixels());
  }

  /**
   * The ratios of these dates show far more speckle than 40 looks, and the filter must not act on
   * that.
   */
  @Test
  void jointTakesGivenLooksAsTheyAre() {
    Chip ground = Grounds.farmland(160, 160, 1);
    List<Chip> dates =
        List.of(ground.under(Speckle.white(16, 1)), ground.under(Speckle.white(16, 2)));
    Settings settings = Settings.defaults().with(Parameter.JOINT, true).with(Parameter.LOOKS, 40);
    assertThat(Preparation.ofBands(dates, settings, done -> {}).stacks())
        .singleElement()
        .satisfies(stack -> assertThat(stack.excess()).isOne());
  }

  @Test
  void theSpanOfAMatrixFollowsGivenLooks() {
    List<Chip> elements =
        MatrixScene.draw(3, 90, 90, 4, (x, y) -> new MatrixScene.Cover(1, 0.6, 1)).elements();
    DoubleUnaryOperator ofSpan =
        looks ->
            Preparation.ofMatrix(
                    elements, Settings.defaults().with(Parameter.LOOKS, looks), done -> {})
                .matrix()
                .orElseThrow()
                .span()
                .main()
                .looks();
    assertThat(ofSpan.applyAsDouble(4)).isBetween(4.0, 12.0);
    assertThat(ofSpan.applyAsDouble(1)).isCloseTo(ofSpan.applyAsDouble(4) / 4, within(1e-9));
  }
}
