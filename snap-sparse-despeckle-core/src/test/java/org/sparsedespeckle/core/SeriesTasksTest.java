package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Changes;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Crops;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Series;

/** What an analyst does with a filtered series: find changes, and map crops. */
class SeriesTasksTest {
  private static final Settings JOINT = Settings.defaults().with(Parameter.JOINT, true);
  private static final UnaryOperator<List<Chip>> TOGETHER = dates -> Chip.filtered(dates, JOINT);
  private static final UnaryOperator<List<Chip>> LEE =
      dates -> dates.stream().map(date -> Rivals.lee(date, 4)).toList();

  private static final Chip GROUND = Series.landscape(200, 200, 21);

  @Test
  void theMeasuresSeeAChangeInFullWithoutAFilterAndNoneAfterATemporalMean() {
    Changes changes = Changes.of(GROUND, 2, 1, 8, 21);
    Changes.Outcome plain = changes.under(dates -> dates);
    assertThat(plain.kept()).isCloseTo(1, within(1e-4));
    assertThat(plain.leak()).isZero();
    Changes.Outcome mixed =
        changes.under(
            dates ->
                Collections.nCopies(
                    2, dates.get(0).times(dates.get(1)::get).map(v -> Math.sqrt(v))));
    assertThat(mixed.kept()).isCloseTo(0.5, within(1e-4));
    assertThat(mixed.leak()).isCloseTo(0.5, within(1e-4));
    assertThat(mixed.found()).isZero();
  }

  @Test
  void aSmallChangeIsKeptOnItsDateAndFoundMoreOftenThanByTheClassicFilters() {
    Changes changes = Changes.of(GROUND, 8, 7, 8, 22);
    Changes.Outcome ours = changes.under(TOGETHER);
    assertThat(ours.kept()).as("kept").isGreaterThan(0.5);
    assertThat(ours.leak()).as("leak").isCloseTo(0, within(0.05));
    assertThat(ours.found())
        .as("found")
        .isGreaterThan(changes.under(Rivals::quegan).found())
        .isGreaterThan(changes.under(LEE).found());
  }

  @Test
  void aLargerChangeKeepsMostOfItsContrast() {
    assertThat(Changes.of(GROUND, 8, 7, 15, 23).under(TOGETHER).kept()).isGreaterThan(0.78);
  }

  @Test
  void moreDatesKeepNoLess() {
    Chip ground = GROUND.crop(new Region(0, 0, 120, 120));
    double few = Changes.of(ground, 4, 0, 8, 24).under(TOGETHER).kept();
    assertThat(Changes.of(ground, 60, 0, 8, 24).under(TOGETHER).kept()).isGreaterThan(few);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void theChangedDateMayStandAnywhere(int place) {
    Changes first = Changes.of(GROUND, 6, 0, 8, 25);
    List<Chip> dates = new ArrayList<>(first.quiet());
    Collections.rotate(dates, place);
    assertThat(new Changes(dates, place, first.signs()).under(TOGETHER).kept())
        .isCloseTo(first.under(TOGETHER).kept(), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {26, 27, 28})
  void smallFieldsKeepTheirSeasonsAndAreMappedBetterThanAfterLee(int seed) {
    Crops crops = new Crops(200, 150, seed);
    List<Chip> ours = TOGETHER.apply(crops.noisy());
    List<Chip> lee = LEE.apply(crops.noisy());
    assertThat(crops.kept(ours)).as("kept").isGreaterThan(crops.kept(lee)).isLessThan(1);
    assertThat(crops.right(ours)).as("right").isGreaterThan(crops.right(lee));
  }

  @Test
  void aFieldsUnfilteredMeanHasAllOfItsContrast() {
    Crops crops = new Crops(200, 150, 29);
    assertThat(crops.kept(crops.noisy())).isCloseTo(1, within(0.02));
  }

  @Test
  void datesOfCropsAreAllFilteredTogetherThoughTheirEdgesGoOppositeWays() {
    for (Despeckler date : Despeckler.prepare(new Crops(256, 150, 30).noisy(), JOINT, done -> {})) {
      assertThat(date.estimate().notes()).noneMatch(note -> note.contains("on its own"));
    }
  }
}
