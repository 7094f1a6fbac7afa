package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.FaintThing;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Regridding;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** What must not be taken for speckle, and speckle that must be found in few pixels. */
class StructureTest {
  private static Chip flat(int side, long seed) {
    return Chip.of(side, side, (x, y) -> 0.07).under(Trial.grd(seed));
  }

  @ParameterizedTest
  @CsvSource({"4, 0.01", "12, 0.001"})
  void aRiverAndAShadowKeepTheirDepth(int width, double level) {
    Chip.Mask inside = (x, y) -> Math.abs(x - 96 - 30 * Math.sin(y / 25.0)) < width / 2.0;
    Chip noisy = flat(192, 1).times((x, y) -> inside.has(x, y) ? level : 1);
    assertThat(noisy.filtered().gainOver(noisy, inside)).isCloseTo(0, within(2.0));
  }

  @Test
  void parcelsCutOutOfASceneAreSmoothed() {
    Chip output = flat(160, 2).filled((x, y) -> x % 20 >= 10 || y % 20 >= 10, Float.NaN).filtered();
    Chip variances =
        Chip.of(8, 8, (x, y) -> 1 / output.crop(new Region(20 * x, 20 * y, 10, 10)).looks());
    assertThat(1 / variances.mean()).isGreaterThan(60);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aChipOfTwentyPixelsIsSmoothed(int seed) {
    assertThat(flat(20, seed).filtered().looks()).isGreaterThan(60);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void fineTextureIsNotTakenForSpeckle(double depth) {
    Trial trial = Trial.of(Grounds.texture(192, 192, depth, 3), Speckle.white(8, 3));
    double lee = Rivals.lee(trial.noisy(), 8).errorFrom(trial.truth());
    assertThat(trial.error() / lee).isLessThan(1.1);
  }

  @Test
  void aNearlyCleanSceneIsLeftNearlyAlone() {
    Trial trial = Trial.of(Series.landscape(192, 192, 4), Speckle.white(250, 4));
    Chip output = trial.noisy().filtered();
    assertThat(output.errorFrom(trial.noisy())).isLessThan(0.5);
    assertThat(output.errorFrom(trial.truth()) / trial.noisy().errorFrom(trial.truth()))
        .isLessThan(1.5);
  }

  @ParameterizedTest
  @EnumSource(names = {"NATIVE", "BILINEAR_X2"})
  void noPixelIsBrighterThanTheInputAroundIt(Regridding grid) {
    Chip roofs = Grounds.texture(128, 128, 4, 5);
    Chip noisy = grid.farmland(128, 128, 5).noisy().times(roofs::get);
    Chip output = noisy.filtered();
    assertThat(noisy.with((x, y) -> output.get(x, y) > greatest(noisy, x, y) ? 1 : 0).mean())
        .isZero();
  }

  private static float greatest(Chip band, int x, int y) {
    float greatest = 0;
    for (float sample : band.read(new Region(x, y, 1, 1).grow(10).intersect(band.bounds()))) {
      greatest = Math.max(greatest, sample);
    }
    return greatest;
  }

  @Test
  void eightBitsClippedAt255StayUnderIt() {
    Chip power = Series.landscape(256, 256, 6).under(Trial.grd(6));
    Chip grey = power.with((x, y) -> Math.min(Math.rint(500 * Math.sqrt(power.get(x, y))), 255));
    Chip output =
        grey.through(
            Despeckler.prepare(grey, Settings.defaults().with(Parameter.UNIT, "amplitude")));
    assertThat(grey.with((x, y) -> grey.get(x, y) == 255 ? 1 : 0).mean()).isGreaterThan(0.02);
    assertThat(output.with((x, y) -> output.get(x, y) <= 255 ? 1 : 0).mean()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"BOAT, 0.6", "POND, 0.66", "BRIGHT_LINE, 0.62", "DARK_LINE, 0.5"})
  void faintThingsKeepTheirContrast(FaintThing thing, double share) {
    Trial trial = thing.scattered(thing == FaintThing.BOAT ? 512 : 256, 17, 7);
    assertThat(thing.kept(trial, trial.noisy().filtered())).isGreaterThan(share);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8, 30, 39, 45, 60, 90, 113, 135, 160})
  void aDarkLineAtAnyAngleKeepsAsMuchAsUnderLee(int degrees) {
    FaintThing line = FaintThing.DARK_LINE;
    Trial trial = line.scattered(160, degrees, 8);
    assertThat(line.kept(trial, trial.noisy().filtered()))
        .isGreaterThan(line.kept(trial, Rivals.lee(trial.noisy(), 4)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6, 1, -0.6, -1})
  void aThinDarkLineKeepsItsContrastAtAnySlope(double slope) {
    Chip.Mask line = (x, y) -> Math.abs(Math.IEEEremainder(x + slope * y, 48)) < 0.99;
    Chip truth = Chip.of(256, 256, (x, y) -> line.has(x, y) ? Chip.power(-6) : 1);
    Chip output = truth.under(Trial.grd(10)).filtered();
    assertThat(output.map(value -> Chip.decibels(value)).mean(line) / -6).isGreaterThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(ints = {39, 42, 48, 132})
  void aBrightLineNearTheDiagonalKeepsItsContrast(int degrees) {
    Trial trial = FaintThing.BRIGHT_LINE.scattered(192, degrees, 9);
    assertThat(FaintThing.BRIGHT_LINE.kept(trial, trial.noisy().filtered())).isGreaterThan(0.6);
  }

  @Test
  void flatSeaGetsHardlyAnyFalseBoats() {
    Chip sea = flat(512, 9);
    Chip output = sea.filtered();
    // Half of a boat's 7 dB. One boat has nine pixels.
    double bright = 0.07 * Math.pow(10, 0.35);
    Chip boats = output.with((x, y) -> output.get(x, y) > bright ? 1 : 0);
    assertThat(boats.mean() * sea.bounds().size()).isLessThan(2 * 9);
    assertThat(output.errorFrom(sea.with((x, y) -> 0.07))).isLessThan(0.34);
  }
}
