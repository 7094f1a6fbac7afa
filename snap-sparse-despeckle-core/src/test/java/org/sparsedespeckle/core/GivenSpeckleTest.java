package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    Estimate estimate = estimate(ground.under(Speckle.white(300, seed)), "300", "auto");
    assertThat(estimate.grainX()).isLessThan(2);
    assertThat(estimate.grainY()).isLessThan(2);
  }
}
