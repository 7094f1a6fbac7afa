package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Sea;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** Nothing is invented on a sea, and nothing on it is hidden. */
class SeaTest {
  @ParameterizedTest
  @CsvSource({"GRD, 0.7", "SINGLE_LOOK, 0.52"})
  void anEmptySeaStaysEmptyAndFaintBoatsStandOut(Sea sea, double share) {
    Chip empty = sea.empty(720, 1);
    Chip clean = empty.filtered();
    assertThat(Sea.pinholes(clean)).isZero();
    assertThat(Sea.marks(clean)).isLessThan(8);
    assertThat(Sea.found(clean, sea.withBoats(empty).filtered())).isGreaterThan(share);
  }

  @Test
  void theMeasuresSeeMarksAndPinholes() {
    Chip flawed =
        Chip.of(40, 40, (x, y) -> y != 9 ? 1 : x == 9 ? 3 : x == 20 ? 0.4 : x == 30 ? 0.6 : 1);
    assertThat(Sea.marks(flawed)).isEqualTo(2);
    assertThat(Sea.pinholes(flawed)).isEqualTo(2);
  }

  @Test
  void singleLookSeaKeepsNoRipples() {
    Chip clean = Sea.SINGLE_LOOK.empty(384, 2).filtered();
    Chip shifted = clean.with((x, y) -> clean.get(Math.max(x - 2, 0), y));
    assertThat(clean.errorFrom(shifted)).isLessThan(0.15);
  }

  @Test
  void singleLookGrassGetsNoLoneDots() {
    Chip grass = Grounds.texture(192, 192, 1.5, 3).map(v -> 10 * v);
    Chip output = grass.under(Speckle.correlated(1, 0.52, 0.52, 3)).filtered();
    Chip over = output.with((x, y) -> output.get(x, y) / output.get(Math.abs(x - 4), y));
    // Each dot shows twice in this ratio, as a peak and as a pit.
    assertThat(Sea.marks(over) / 2).isLessThan(12);
    assertThat(Sea.pinholes(output)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"10, 1, 0.63, 0.62", "20, 0.8, 0.46, 0.72", "30, 0.5, 0.37, 0.55"})
  void swellComesBackAndMovesNoMean(double length, double depth, double error, double kept) {
    Trial trial = Trial.of(Grounds.swell(256, 256, length, depth, 4), Trial.grd(4));
    Chip output = trial.noisy().filtered();
    assertThat(output.errorFrom(trial.truth())).isLessThan(error);
    assertThat(trial.heightKept(output)).isGreaterThan(kept);
    assertThat(output.mean() / trial.noisy().mean()).isCloseTo(1, within(0.002));
  }
}
