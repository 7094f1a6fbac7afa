package org.sparsedespeckle.core.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sparsedespeckle.core.internal.meaning.TestBand.FIELD;
import static org.sparsedespeckle.core.internal.meaning.TestBand.LAKE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.meaning.Clues.Kind;
import org.sparsedespeckle.core.internal.meaning.Meaning.Content;

class UnitGuessTest {
  private static final TestBand POWER = TestBand.fields(4, 1);

  private static Meaning labelled(TestBand band, Optional<Unit> unit, String guess) {
    Clues clues = new Clues("Band 1", Kind.OPEN, true, Optional.empty(), guess);
    return Reading.of(new LabelledSource(band, unit, clues), Settings.defaults(), d -> {})
        .meaning();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0", "1, 12", "1, 53", "1, -100", "10, 0", "10, 50", "100, 0", "100, 50", "1000, 0"
  })
  void findsDecibelsAtAnyPowerOfTenAndOffset(double gain, double offset) {
    for (int looks : new int[] {1, 4, 10}) {
      TestBand band = TestBand.fields(looks, looks).decibels().values(v -> (v + offset) * gain);
      Meaning meaning = (gain > 1 ? band.rounded() : band).meaning();
      assertThat(meaning)
          .as("%d looks", looks)
          .isEqualTo(
              new Meaning(Content.BACKSCATTER, Unit.DB, 1 / gain, OptionalDouble.empty(), true));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 50, 256, 0.2302585})
  void aLogarithmKeepsItsNumbersAndItsMeanPower(double gain) {
    TestBand result =
        POWER.decibels().values(v -> v * gain).filtered().values(v -> Math.pow(10, v / gain / 10));
    assertThat(result.mean(LAKE)).isCloseTo(POWER.mean(LAKE), withinPercentage(4));
    assertThat(result.deviation(FIELD)).isLessThan(POWER.deviation(FIELD) / 4);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 300", "4, 1", "4, 1000"})
  void tellsFloatAmplitudeFromIntensity(double looks, double factor) {
    TestBand power = TestBand.fields(looks, 7).values(v -> v * factor);
    assertThat(power.meaning().unit()).isEqualTo(Unit.INTENSITY);
    assertThat(power.values(Math::sqrt).meaning().unit()).isEqualTo(Unit.AMPLITUDE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.25, 0.5, 0.8, 1})
  void noiseRemovedPowerStaysIntensityAndHasNoFill(double share) {
    TestBand kept = TestBand.speckle(TestBand.SIDE, 4, 3).values(v -> 5000 * (v - share));
    for (TestBand band :
        List.of(kept, kept.values(v -> Math.max(v, 1e-5)), kept.values(v -> Math.max(v, 0)))) {
      assertThat(Guess.write(band.meaning())).contains("intensity");
    }
  }

  @Test
  void refusesAStretchWithTheFlagsThatUndoIt() {
    TestBand decibels = POWER.decibels();
    Region all = new Region(0, 0, TestBand.SIDE, TestBand.SIDE);
    List<TestBand> stretched =
        List.of(
            decibels.values(v -> Math.max((v + 40) * 5.1, 0)).rounded(),
            decibels.values(v -> (v + 45) / 50),
            decibels.values(v -> (v + 12) / 5));
    for (TestBand band : stretched) {
      assertThatThrownBy(band::meaning)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("--scale");
    }
    double mean = POWER.mean(all);
    double deviation = POWER.deviation(all);
    assertThatThrownBy(POWER.values(v -> (v - mean) / deviation)::meaning)
        .hasMessageContaining("standardised");
  }

  @Test
  void aDeclaredUnitBeatsTheSamplesButDecibelsMayHaveAScale() {
    assertThat(Guess.write(labelled(POWER.values(Math::sqrt), Optional.of(Unit.INTENSITY), "")))
        .isEmpty();
    assertThat(Guess.write(labelled(POWER.decibels(), Optional.of(Unit.DB), ""))).isEmpty();
    assertThat(
            Guess.write(labelled(POWER.decibels().values(v -> 100 * v), Optional.of(Unit.DB), "")))
        .contains("db scale=0.01");
  }

  @Test
  void anOutputIsReadByItsRecordUntilItIsConverted() {
    TestBand smooth = TestBand.fields(300, 2);
    TestBand output = smooth.decibels().values(v -> 100 * (v + 50));
    assertThat(Guess.write(labelled(output, Optional.empty(), "db scale=0.01")))
        .contains("db scale=0.01");
    assertThat(labelled(POWER, Optional.empty(), "db").unit()).isEqualTo(Unit.INTENSITY);
    assertThat(labelled(POWER.decibels(), Optional.empty(), "amplitude").unit()).isEqualTo(Unit.DB);
  }

  @Test
  void aRecordComesBackAsItWasWritten() {
    Meaning meaning =
        new Meaning(Content.CONTRAST, Unit.DB, 0.01, OptionalDouble.of(-999.9f), true);
    assertThat(Guess.write(meaning)).contains("db scale=0.01 fill=-999.9 difference");
    assertThat(Guess.write(meaning).flatMap(Guess::read)).contains(meaning);
    assertThat(Guess.read("\ufeff DB\u00a0scale=0.01\r\n").map(Meaning::scale)).contains(0.01);
  }

  @Test
  void aDamagedRecordIsIgnoredOrStillUsable() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder("db scale=0.01 fill=-99 difference");
      for (int i = random.nextInt(3); i >= 0; i--) {
        text.setCharAt(random.nextInt(text.length()), "0e9-. =\n".charAt(random.nextInt(8)));
      }
      assertThat(Guess.read(text.toString()).map(Meaning::scale).orElse(1.0))
          .isBetween(1e-12, 1e12);
    }
    assertThat(Guess.read("db" + " ".repeat(500))).isEmpty();
  }
}
