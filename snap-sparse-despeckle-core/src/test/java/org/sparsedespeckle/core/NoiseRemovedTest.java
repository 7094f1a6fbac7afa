package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.NoiseRemoval;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Trial;

/** Bands from which thermal noise was subtracted. */
class NoiseRemovedTest {
  private static final String REMOVED = "thermal noise";
  private static final Region WATER = new Region(40, 140, 76, 104);

  @ParameterizedTest
  @CsvSource({"KEPT, Infinity", "TINY, 0.95", "ZERO, 0.95"})
  void itBeatsTheBestLeeAndReportsTheFloor(NoiseRemoval removal, double decibels) {
    Trial trial = removal.coast(256, 256, 1);
    Despeckler filter = Despeckler.prepare(trial.noisy(), Settings.defaults());
    Chip output = trial.noisy().through(filter);
    assertThat(output.errorFrom(trial.truth()))
        .isLessThan(Math.min(decibels, Rivals.bestLeeError(trial)));
    assertThat(output.crop(WATER).mean() / trial.noisy().crop(WATER).mean())
        .isCloseTo(1, within(0.03));
    assertThat(filter.estimate().noiseFloor().orElseThrow() / removal.floor()).isBetween(0.5, 2.0);
    assertThat(filter.estimate().summary())
        .containsPattern(REMOVED + " of about -?\\d+ dB had been removed");
  }

  @Test
  void aBorderOfZerosStaysAndTheZerosOfWaterBesideItAreFiltered() {
    Chip.Mask border = (x, y) -> x < 12 + y / 16;
    Chip noisy = NoiseRemoval.ZERO.coast(256, 256, 2).noisy().filled(border, 0);
    Chip output = noisy.filtered();
    Chip zerosBefore = noisy.with((x, y) -> noisy.get(x, y) == 0 ? 1 : 0);
    Chip zeros = output.with((x, y) -> output.get(x, y) == 0 ? 1 : 0);
    assertThat(zerosBefore.crop(WATER).mean()).isGreaterThan(0.2);
    assertThat(zeros.mean(border)).isEqualTo(1);
    assertThat(zeros.crop(WATER).mean()).isZero();
    assertThat(output.crop(WATER).looks()).isGreaterThan(15);
    assertThat(output.crop(WATER).mean() / noisy.crop(WATER).mean()).isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.11, 0.126, 0.14})
  void waterThatAStretchTookMostlyToBlackGetsNoStreaks(double black) {
    Chip.Mask border = (x, y) -> x >= 236;
    Chip amplitude =
        Chip.of(256, 256, (x, y) -> x < 128 && y >= 128 ? 0.01 : 0.1).under(Trial.grd(4));
    Chip greys =
        amplitude.map(v -> Math.rint(540 * Math.max(Math.sqrt(v) - black, 0))).filled(border, 0);
    Chip output =
        greys.through(
            Despeckler.prepare(greys, Settings.defaults().with(Parameter.UNIT, "amplitude")));
    Chip zeros = output.map(v -> v == 0 ? 1 : 0);
    assertThat(greys.map(v -> v == 0 ? 1 : 0).crop(WATER).mean()).isGreaterThan(0.65);
    assertThat(zeros.mean(border)).isEqualTo(1);
    assertThat(zeros.mean((x, y) -> x < 230)).isLessThan(1e-4);
    assertThat(output.crop(new Region(10, 10, 200, 100)).looks()).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 300})
  void deadPixelsAreNoFloor(int oneIn) {
    Random random = new Random(3);
    Chip noisy =
        Grounds.farmland(192, 192, 3)
            .under(Trial.grd(3))
            .filled((x, y) -> random.nextInt(oneIn) == 0, 0);
    Estimate estimate = Despeckler.prepare(noisy, Settings.defaults()).estimate();
    assertThat(estimate.noiseFloor()).isEmpty();
    assertThat(estimate.summary()).doesNotContain(REMOVED);
  }
}
