package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.simulation.Speckle;

/** Stacks whose bands differ in unit, looks, gaps, kind and size. */
class JointBandsTest {
  private static final Settings JOINT = Settings.defaults().with(Parameter.JOINT, true);
  private static final Chip GROUND = Series.landscape(160, 160, 1);
  private static final Series PAIR = Series.pair(GROUND, 1);
  private static final Chip VV = PAIR.noisy().get(0);
  private static final Chip VH = PAIR.noisy().get(1);
  private static final List<Chip> TOGETHER = Chip.filtered(PAIR.noisy(), JOINT);

  private static float[] bits(Chip band) {
    return band.read(band.bounds());
  }

  @Test
  void oneBandIsThePlainFilter() {
    assertThat(bits(Chip.filtered(List.of(VV), JOINT).get(0))).isEqualTo(bits(VV.filtered()));
  }

  @Test
  void withoutJointBandsDoNotMeet() {
    Chip alone = VH.filtered();
    assertThat(bits(Chip.filtered(PAIR.noisy(), Settings.defaults()).get(1)))
        .isEqualTo(bits(alone));
    assertThat(TOGETHER.get(1).errorFrom(alone)).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @EnumSource(names = {"AMPLITUDE", "DB"})
  void eachBandHasItsOwnUnit(Unit unit) {
    SampleSource other = Trial.grd(1001).over(convert(PAIR.truth().get(1), unit), unit);
    List<Despeckler> filters = Despeckler.prepare(List.of(VV, other), JOINT, done -> {});
    Chip output = VH.through(filters.get(1));
    assertThat(VV.through(filters.get(0)).errorFrom(TOGETHER.get(0))).isLessThan(0.02);
    assertThat(output.with((x, y) -> unit.toIntensity(output.get(x, y))).errorFrom(TOGETHER.get(1)))
        .isLessThan(0.02);
  }

  private static Chip convert(Chip intensity, Unit unit) {
    return intensity.with((x, y) -> unit.fromIntensity(intensity.get(x, y)));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12})
  void aNoisyBandGainsFromACleanOneAndDoesNotSpoilIt(int looks) {
    Chip single = GROUND.under(Speckle.correlated(1, 0.52, 0.52, 2));
    Chip many = GROUND.under(Speckle.correlated(looks, 0.52, 0.52, 3));
    List<Chip> output = Chip.filtered(List.of(single, many), JOINT);
    assertThat(output.get(0).errorFrom(GROUND) / single.filtered().errorFrom(GROUND))
        .as("one look")
        .isLessThan(0.9);
    assertThat(output.get(1).errorFrom(GROUND) / many.filtered().errorFrom(GROUND))
        .as("many looks")
        .isLessThan(1.05);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN})
  void aGapStaysItsOwnAndTheOtherBandIsFilteredThere(float fill) {
    Region gap = new Region(0, 0, 61, 160);
    Chip cut = VH.filled((x, y) -> x < gap.width(), fill);
    List<Chip> output = Chip.filtered(List.of(VV, cut), JOINT);
    assertThat(output.get(1).read(gap)).isEqualTo(cut.read(gap));
    Chip truth = GROUND.crop(gap);
    assertThat(output.get(0).crop(gap).errorFrom(truth) / VV.filtered().crop(gap).errorFrom(truth))
        .as("where one band has data")
        .isLessThan(1.2);
    Region rest = new Region(61, 0, 99, 160);
    Chip truthVh = PAIR.truth().get(1).crop(rest);
    assertThat(
            output.get(1).crop(rest).errorFrom(truthVh)
                / cut.filtered().crop(rest).errorFrom(truthVh))
        .as("where both have")
        .isLessThan(1);
  }

  @Test
  void layersAreCopiedAndTakeNoPart() {
    Chip angle = VV.with((x, y) -> 33 + 0.02 * x + 0.003 * y);
    Chip mask = VV.with((x, y) -> Math.hypot(x - 70, y - 60) < 40 ? 2 : 1);
    List<Chip> output = Chip.filtered(List.of(angle, VV, mask, VH), JOINT);
    assertThat(output.stream().map(JointBandsTest::bits))
        .containsExactly(bits(angle), bits(TOGETHER.get(0)), bits(mask), bits(TOGETHER.get(1)));
  }

  @Test
  void bandsOfDifferentSizesAreRefused() {
    List<Chip> bands = List.of(VV, VH.crop(new Region(0, 0, 160, 90)));
    assertThatThrownBy(() -> Despeckler.prepare(bands, JOINT, done -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("160 x 160", "160 x 90", "resample");
    assertThat(Despeckler.prepare(bands, Settings.defaults(), done -> {})).hasSize(2);
  }
}
