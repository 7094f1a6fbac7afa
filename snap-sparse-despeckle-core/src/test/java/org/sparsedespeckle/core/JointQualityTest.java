package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Regridding;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** What bands gain from each other, and what they must not take from each other. */
class JointQualityTest {
  private static final Settings JOINT = Settings.defaults().with(Parameter.JOINT, true);

  private static final Series DATES = Series.dates(Series.landscape(224, 224, 1), 8, 1);
  private static final List<Chip> TOGETHER = Chip.filtered(DATES.noisy(), JOINT);

  private static double overBandByBand(Series series) {
    return series.error(Chip.filtered(series.noisy(), JOINT))
        / series.error(Chip.filtered(series.noisy(), Settings.defaults()));
  }

  @Test
  void twoPolarisationsComeCloserTogetherThanAlone() {
    assertThat(overBandByBand(Series.pair(Series.landscape(224, 224, 2), 2))).isLessThan(0.94);
  }

  @Test
  void aSeriesBeatsBandByBandAndQuegan() {
    double alone = DATES.error(Chip.filtered(DATES.noisy(), Settings.defaults()));
    assertThat(DATES.error(TOGETHER) / alone).isLessThan(0.75);
    assertThat(DATES.error(TOGETHER) / DATES.error(Rivals.quegan(DATES.noisy()))).isLessThan(0.8);
  }

  @Test
  void flatFieldsGetNoHoles() {
    Chip fields =
        Chip.of(
            512,
            512,
            (x, y) ->
                1
                    << Math.floorMod(
                        Math.floorDiv(10 * x + 3 * y, 1000)
                            + 3 * Math.floorDiv(10 * y - 3 * x, 1000),
                        4));
    List<Chip> pair =
        List.of(fields.under(Speckle.white(4.4, 1)), fields.under(Speckle.white(4.4, 2)));
    Chip.Mask inner =
        (x, y) ->
            Math.floorMod(10 * x + 3 * y + 60, 1000) > 120
                && Math.floorMod(10 * y - 3 * x + 60, 1000) > 120;
    for (Chip band : Chip.filtered(pair, JOINT)) {
      Chip holes =
          band.with((x, y) -> Chip.decibels(band.get(x, y) / fields.get(x, y)) < -5 ? 1 : 0);
      assertThat(holes.mean(inner)).isZero();
    }
  }

  @Test
  void shipsStayOnTheirDate() {
    assertThat(DATES.shipError(TOGETHER)).as("ships").isCloseTo(0, within(0.5));
    assertThat(DATES.ghost(TOGETHER)).as("ghost").isCloseTo(0, within(0.3));
  }

  @Test
  void aFloodStaysOnItsDate() {
    assertThat(DATES.floodError(TOGETHER)).as("flood").isCloseTo(0, within(0.5));
    assertThat(DATES.leak(TOGETHER)).as("leak").isCloseTo(0, within(0.2));
  }

  @Test
  void eachBandKeepsItsOwnLocalMean() {
    for (int date = 0; date < TOGETHER.size(); date++) {
      Chip noisy = DATES.noisy().get(date);
      assertThat(TOGETHER.get(date).mean() / noisy.mean()).isCloseTo(1, within(0.005));
      for (int i = 0; i < 16; i++) {
        int block = i;
        assertThat(TOGETHER.get(date).gainOver(noisy, (x, y) -> y / 56 * 4 + x / 56 == block))
            .as("date %d, block %d", date, block)
            .isCloseTo(0, within(0.3));
      }
    }
  }

  @Test
  void bandsWithNothingInCommonLoseLittle() {
    List<Chip> grounds =
        List.of(
            Grounds.farmland(160, 160, 3),
            Grounds.texture(160, 160, 1.5, 4),
            Series.landscape(160, 160, 5),
            Chip.of(160, 160, (x, y) -> 0.01));
    assertThat(overBandByBand(Series.speckled(grounds, 3))).isLessThan(1.05);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void bandsWhoseEdgesDifferGetNoRims(int count) {
    assertThat(Series.unlike(192, count, 11).worstOverBandByBand()).isLessThan(0.95);
  }

  @Test
  void datesThatAreCoherentInSomeFieldsLoseNextToNothing() {
    assertThat(overBandByBand(Series.coherent(192, 6, 12))).isLessThan(1.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void datesOutOfRegisterLoseNothing(int pixels) {
    assertThat(Series.shifted(Series.landscape(192, 192, 13), 2, pixels, 13).worstOverBandByBand())
        .isLessThan(1.01);
    assertThat(Series.shifted(Grounds.farmland(192, 192, 13), 4, pixels, 13).worstOverBandByBand())
        .isLessThan(1.01);
  }

  @Test
  void aFloodDoesNotGetTheTextureOfTheOtherDates() {
    Chip ground = Grounds.texture(192, 192, 2.5, 15);
    Chip flooded = ground.filled((x, y) -> x >= 80, 0.008);
    List<Chip> dates = Series.speckled(List.of(flooded, ground, ground, ground), 15).noisy();
    Region water = new Region(96, 0, 96, 192);
    Chip output = Chip.filtered(dates, JOINT).get(0).crop(water);
    Chip dry = ground.crop(water);
    double typical = dry.mean();
    double bright = output.mean((x, y) -> dry.get(x, y) > typical);
    double dark = output.mean((x, y) -> dry.get(x, y) <= typical);
    assertThat(Chip.decibels(bright / dark)).as("of about 4 dB").isCloseTo(0, within(0.2));
    assertThat(output.errorFrom(flooded.crop(water))).as("error").isLessThan(0.4);
  }

  @Test
  void flatGroundInATexturedSceneIsFarSmootherThanAfterLee() {
    Chip ground = Grounds.texture(256, 160, 1.5, 14).filled((x, y) -> x >= 96, 0.1);
    List<Chip> dates = Series.shifted(ground, 4, 0, 14).noisy();
    List<Chip> together = Chip.filtered(dates, JOINT);
    Region flat = new Region(112, 0, 144, 160);
    for (int date = 0; date < dates.size(); date++) {
      assertThat(together.get(date).crop(flat).errorFrom(ground.crop(flat)))
          .isLessThan(
              0.55 * Rivals.lee(dates.get(date), 4).crop(flat).errorFrom(ground.crop(flat)));
    }
  }

  @Test
  void anotherSceneIsLeftOutWhereverItStandsAndTheRestStayTogether() {
    List<Chip> dates = DATES.noisy().subList(4, 7);
    Chip other = Grounds.texture(224, 224, 2, 16).under(Trial.grd(16));
    for (int place = 0; place <= dates.size(); place++) {
      List<Chip> bands = new ArrayList<>(dates);
      bands.add(place, other);
      List<Despeckler> filters = Despeckler.prepare(bands, JOINT, done -> {});
      for (int i = 0; i < bands.size(); i++) {
        assertThat(filters.get(i).estimate().notes().toString().contains("on its own"))
            .as("band %d, with the other scene at %d", i, place)
            .isEqualTo(i == place);
      }
    }
  }

  @Test
  void datesWhoseNoiseWasSubtractedGainToo() {
    Chip ground = Grounds.farmland(192, 192, 17).times((x, y) -> Chip.power(-9));
    double floor = Chip.power(-23);
    List<Chip> received = Series.shifted(ground.map(power -> power + floor), 4, 0, 17).noisy();
    List<Chip> dates = received.stream().map(date -> date.map(power -> power - floor)).toList();
    assertThat(overBandByBand(new Series(dates, List.of(ground, ground, ground, ground))))
        .isLessThan(0.9);
  }

  @Test
  void aBandGivenTwiceIsNoMoreLooks() {
    Series pair = Series.pair(Series.landscape(160, 160, 6), 6);
    Chip first = pair.noisy().get(0);
    assertThat(Chip.filtered(List.of(first, first), JOINT).get(1).errorFrom(first.filtered()))
        .isZero();
    Chip once = Chip.filtered(pair.noisy(), JOINT).get(0);
    Chip thrice = Chip.filtered(List.of(first, first, first, pair.noisy().get(1)), JOINT).get(0);
    Chip truth = pair.truth().get(0);
    assertThat(thrice.errorFrom(truth) / once.errorFrom(truth)).isCloseTo(1, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void partlySharedSpeckleIsNotTakenForTheScene(int sharedLooks) {
    Chip ground = Grounds.farmland(160, 160, 7);
    Chip shared = ground.under(Speckle.correlated(sharedLooks, 0.52, 0.52, 7));
    List<Chip> dates = new ArrayList<>();
    for (int date = 0; date < 4; date++) {
      Chip own = ground.under(Speckle.correlated(4 - sharedLooks, 0.52, 0.52, 8 + date));
      dates.add(
          own.with(
              (x, y) -> (sharedLooks * shared.get(x, y) + (4 - sharedLooks) * own.get(x, y)) / 4));
    }
    assertThat(overBandByBand(new Series(dates, List.of(ground, ground, ground, ground))))
        .isLessThan(1.03);
  }

  @ParameterizedTest
  @EnumSource(names = {"BILINEAR_X2", "LON_LAT"})
  void anOversampledGridGainsToo(Regridding grid) {
    Chip ground = grid.farmland(224, 224, 9).truth();
    List<Chip> dates = new ArrayList<>();
    for (int date = 0; date < 4; date++) {
      Trial other = grid.farmland(224, 224, 10 + date);
      dates.add(ground.times((x, y) -> other.noisy().get(x, y) / other.truth().get(x, y)));
    }
    assertThat(overBandByBand(new Series(dates, List.of(ground, ground, ground, ground))))
        .isLessThan(0.9);
  }
}
