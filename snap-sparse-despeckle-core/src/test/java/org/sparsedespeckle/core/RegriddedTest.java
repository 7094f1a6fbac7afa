package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Regridding;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** Speckle after terrain correction, oversampling and mosaicking. */
class RegriddedTest {
  @ParameterizedTest
  @CsvSource({
    "NATIVE, 0.73",
    "NEAREST_12, 0.9",
    "NEAREST_45, 0.9",
    "LON_LAT, 0.95",
    "BILINEAR_X2, 0.9",
    "NEAREST_X3, 0.9",
    "GEOCODED_SLC, 0.9",
    "SPOTLIGHT, 1"
  })
  void everyGridBeatsTheBestLeeAndKeepsItsMean(Regridding grid, double share) {
    Trial trial = grid.farmland(256, 256, 1);
    Chip output = trial.noisy().filtered();
    assertThat(output.errorFrom(trial.truth()) / Rivals.bestLeeError(trial)).isLessThan(share);
    assertThat(output.mean() / trial.noisy().mean()).isCloseTo(1, within(0.005));
  }

  @ParameterizedTest
  @EnumSource(names = {"BILINEAR_X2", "NEAREST_X3", "LON_LAT"})
  void pointTargetsKeepTheirSamples(Regridding grid) {
    Trial trial = grid.farmland(192, 192, 2);
    Chip.Mask targets = (x, y) -> x % 47 / 3 == 7 && y % 53 / 3 == 7;
    Chip noisy =
        trial
            .noisy()
            .with((x, y) -> targets.has(x, y) ? 40 + 9 * (x % 3) + y % 3 : trial.noisy().get(x, y));
    Chip output = noisy.filtered();
    Chip.Mask others = (x, y) -> !targets.has(x, y);
    assertThat(output.filled(others, 1).errorFrom(noisy.filled(others, 1))).isLessThan(1e-3);
    Chip.Mask around = (x, y) -> Math.abs(x % 47 - 22) < 6 && Math.abs(y % 53 - 22) < 6;
    assertThat(output.gainOver(noisy, (x, y) -> around.has(x, y) && others.has(x, y)))
        .isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN})
  void anEdgeOfNoDataStaysExactOnAnOversampledGrid(float fill) {
    Chip.Mask outside = (x, y) -> x < 20 + 0.21 * y || Math.hypot(x - 120, y - 90) < 13;
    Chip noisy = Regridding.NEAREST_X3.farmland(192, 192, 3).noisy().filled(outside, fill);
    Chip output = noisy.filtered();
    Chip marked = output.with((x, y) -> output.get(x, y) > 0 ? 1 : output.get(x, y));
    assertThat(marked.read(noisy.bounds()))
        .isEqualTo(noisy.filled((x, y) -> !outside.has(x, y), 1).read(noisy.bounds()));
    Chip.Mask rim = (x, y) -> !outside.has(x, y) && outside.has(x - 3, y);
    assertThat(output.gainOver(noisy, rim)).isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1, 1", "0.52, 0.52, 2.2, 2.2", "0.875, 0.25, 4.85, 1.5", "0, 0.78, 1, 3.55"})
  void theGrainIsMeasuredAlongEachAxis(double alongX, double alongY, double wide, double high) {
    Chip noisy = Grounds.farmland(256, 256, 4).under(Speckle.correlated(4, alongX, alongY, 4));
    Estimate estimate = Despeckler.prepare(noisy, Settings.defaults()).estimate();
    assertThat(estimate.grainX() / wide).isCloseTo(1, within(0.2));
    assertThat(estimate.grainY() / high).isCloseTo(1, within(0.2));
    assertThat(estimate.looks()).isCloseTo(4, within(0.6));
    assertThat(estimate.noiseFloor()).isEmpty();
    assertThat(estimate.summary())
        .matches("looks [34]\\.\\d \\(estimated\\), grain \\d\\.\\d x \\d\\.\\d pixels");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 4, 0.78", "0.52, 32, 0.52"})
  void eachHalfOfAMosaicIsFilteredAsIfAlone(double left, double looks, double right) {
    Chip ground = Grounds.farmland(256, 256, 5);
    Trial first = Trial.of(ground, Speckle.correlated(4, left, left, 5));
    Trial second = Trial.of(ground, Speckle.correlated(looks, right, right, 6));
    double[] errors = first.errorsBeside(second);
    assertThat(errors[0] / first.error()).as("left").isLessThan(1.15);
    assertThat(errors[1] / second.error()).as("right").isLessThan(1.15);
  }
}
