package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Grounds;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.scenes.products.Dice;
import org.sparsedespeckle.scenes.products.RandomProduct;
import org.sparsedespeckle.scenes.products.Survey;
import org.sparsedespeckle.simulation.Speckle;

/** No scene is erased and none is left speckled, among products that nobody chose. */
class WorstCaseTest {
  private static final Settings INTENSITY =
      Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY);

  private static Estimate estimate(Chip band) {
    return Despeckler.prepare(band, INTENSITY).estimate();
  }

  private static Chip filtered(Chip band) {
    return band.through(Despeckler.prepare(band, INTENSITY));
  }

  /** Returns about how much the filter can take away, in dB. */
  private static double deviation(Estimate estimate) {
    return 4.34 / Math.sqrt(estimate.looks());
  }

  @Test
  void aSurveyFindsNoHarmAndNothingFarBehindLee() {
    Survey survey = Survey.of(Settings.defaults(), 1, 80, 96, 160);
    assertThat(survey.harmed()).isEmpty();
    assertThat(survey.overLee(0.5)).isLessThan(0.97);
    assertThat(survey.overLee(0.95)).isLessThan(1.15);
    assertThat(survey.overLee(1)).isLessThan(1.3);
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void aFlipOrATransposeTurnsTheEstimateWithIt(@ForAll long seed) {
    Chip band = RandomProduct.draw(new Dice(seed), 128).noisy();
    Estimate plain = estimate(band);
    Estimate flipped = estimate(band.with((x, y) -> band.get(127 - x, y)));
    Estimate transposed = estimate(band.transposed());
    assertThat(flipped.looks() / plain.looks()).isCloseTo(1, within(0.02));
    assertThat(flipped.grainX() / plain.grainX()).isCloseTo(1, within(0.02));
    assertThat(transposed.looks() / plain.looks()).isCloseTo(1, within(0.02));
    assertThat(transposed.grainY() / plain.grainX()).isCloseTo(1, within(0.02));
    assertThat(transposed.grainX() / plain.grainY()).isCloseTo(1, within(0.02));
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void aCropIsMeasuredLikeTheWhole(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Chip band = RandomProduct.draw(dice, 192).noisy();
    Chip crop = band.crop(new Region(dice.below(60), dice.below(60), 131, 131));
    Estimate whole = estimate(band);
    Estimate part = estimate(crop);
    assertThat(deviation(part)).isCloseTo(deviation(whole), within(0.1 * deviation(whole) + 0.25));
    if (deviation(whole) > 1) {
      assertThat(part.grainX() / whole.grainX()).isCloseTo(1, within(0.2));
      assertThat(part.grainY() / whole.grainY()).isCloseTo(1, within(0.2));
    }
  }

  @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
  void aSecondRunChangesLittle(@ForAll long seed) {
    Chip noisy = RandomProduct.draw(new Dice(seed), 128).noisy();
    Chip once = filtered(noisy);
    assertThat(filtered(once).errorFrom(once)).isLessThan(0.2 * once.errorFrom(noisy) + 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 10, 14})
  void aTinyBandGetsTheBenefitOfTheDoubtAndANote(int side) {
    double sum = 0;
    for (int seed = 0; seed < 20; seed++) {
      Estimate estimate = estimate(Chip.of(side, side, (x, y) -> 1).under(Trial.grd(seed)));
      assertThat(estimate.notes()).anyMatch(note -> note.contains("Set the looks"));
      sum += Math.log(estimate.grainX() * estimate.grainY() / estimate.looks());
    }
    assertThat(Math.exp(sum / 20)).isLessThan(2.2 * 2.2 / 4);
  }

  @Test
  void aPlainProductGetsNoNote() {
    assertThat(estimate(Grounds.farmland(192, 192, 1).under(Trial.grd(1))).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPatternThatNoRadarMakesIsDoubtedAndKeptOnceTheLooksAreSet(int kind) {
    Chip band =
        Chip.of(
            128,
            128,
            (x, y) ->
                switch (kind) {
                  case 0 -> 1 + 2 * ((x / 3 + y / 3) % 2);
                  case 1 -> 2 + Math.sin((x * x + y * y) / 90.0);
                  default -> 1 + (x ^ y) % 7;
                });
    assertThat(estimate(band).notes()).anyMatch(note -> note.contains("Set the looks"));
    Settings told = INTENSITY.with(Parameter.LOOKS, 1000).with(Parameter.GRAIN, 1);
    assertThat(band.through(Despeckler.prepare(band, told)).errorFrom(band)).isLessThan(0.3);
  }

  @Test
  void aTownIsNotWipedAsRougherSpeckle() {
    Dice dice = new Dice(4);
    Chip roofs = Chip.of(96, 96, (x, y) -> x < 48 && dice.chance(0.07) ? dice.scale(3, 30) : 1);
    Trial trial = Trial.of(Chip.of(192, 192, (x, y) -> roofs.get(x / 2, y / 2)), Trial.grd(4));
    Settings told = INTENSITY.with(Parameter.LOOKS, 4).with(Parameter.GRAIN, 2.2);
    Chip best = trial.noisy().through(Despeckler.prepare(trial.noisy(), told));
    assertThat(trial.error() / best.errorFrom(trial.truth())).isLessThan(1.04);
  }

  @Test
  void aRougherPartThatNoWindowMeetsIsFilteredToo() {
    Chip flat = Chip.of(3400, 150, (x, y) -> 1);
    Chip many = flat.under(Speckle.white(8, 1));
    Chip single = flat.under(Speckle.white(1, 2));
    Chip band = flat.with((x, y) -> (x >= 1400 && x < 1650 ? single : many).get(x, y));
    Despeckler filter = Despeckler.prepare(band, INTENSITY);
    assertThat(filter.estimate().summary()).doesNotContain("another part");
    Region inside = new Region(1440, 20, 170, 110);
    assertThat(Chip.of(SampleSource.of(filter.filter(inside), 170, 110)).looks())
        .isGreaterThan(100);
  }
}
