package org.sparsedespeckle.core.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sparsedespeckle.core.internal.encoding.Fields.FIELD;
import static org.sparsedespeckle.core.internal.encoding.Fields.LAKE;
import static org.sparsedespeckle.core.internal.encoding.Fields.SIDE;
import static org.sparsedespeckle.core.internal.encoding.Fields.deviation;
import static org.sparsedespeckle.core.internal.encoding.Fields.encoding;
import static org.sparsedespeckle.core.internal.encoding.Fields.fields;
import static org.sparsedespeckle.core.internal.encoding.Fields.speckle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.BandLabels.Kind;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.core.band.LabelledSource;
import org.sparsedespeckle.scenes.Chip;

class EncodingRulesTest {
  private static final Chip POWER = fields(4, 1);

  private static Encoding labelled(Chip band, Optional<Unit> unit, String guess) {
    BandLabels labels = new BandLabels("Band 1", Kind.OPEN, true, Optional.empty(), guess);
    return DecodedBand.of(new LabelledSource(band, unit, labels), Settings.defaults(), d -> {})
        .encoding();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0", "1, 12", "1, 53", "1, -100", "10, 0", "10, 50", "100, 0", "100, 50", "1000, 0"
  })
  void findsDecibelsAtAnyPowerOfTenAndOffset(double gain, double offset) {
    for (int looks : new int[] {1, 4, 10}) {
      Chip band = fields(looks, looks).map(Chip::decibels).map(v -> (v + offset) * gain);
      Encoding encoding = encoding(gain > 1 ? band.rounded() : band);
      assertThat(encoding)
          .as("%d looks", looks)
          .isEqualTo(
              new Encoding(Content.BACKSCATTER, Unit.DB, 1 / gain, OptionalDouble.empty(), true));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 50, 256, 0.2302585})
  void aLogarithmKeepsItsNumbersAndItsMeanPower(double gain) {
    Chip result =
        POWER
            .map(Chip::decibels)
            .map(v -> v * gain)
            .filtered()
            .map(v -> Math.pow(10, v / gain / 10));
    assertThat(result.crop(LAKE).mean()).isCloseTo(POWER.crop(LAKE).mean(), withinPercentage(4));
    assertThat(deviation(result.crop(FIELD))).isLessThan(deviation(POWER.crop(FIELD)) / 4);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 300", "4, 1", "4, 1000"})
  void tellsFloatAmplitudeFromIntensity(double looks, double factor) {
    Chip power = fields(looks, 7).map(v -> v * factor);
    assertThat(encoding(power).unit()).isEqualTo(Unit.INTENSITY);
    assertThat(encoding(power.map(Math::sqrt)).unit()).isEqualTo(Unit.AMPLITUDE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.25, 0.5, 0.8, 1})
  void noiseRemovedPowerStaysIntensityAndHasNoFill(double share) {
    Chip kept = speckle(SIDE, 4, 3).map(v -> 5000 * (v - share));
    for (Chip band :
        List.of(kept, kept.map(v -> Math.max(v, 1e-5)), kept.map(v -> Math.max(v, 0)))) {
      assertThat(EncodingText.write(encoding(band))).contains("intensity");
    }
  }

  @ParameterizedTest
  @CsvSource({"5.1, 40", "10.2, 30", "0.02, 45", "0.2, 12"})
  void aPictureOfDecibelsComesBackSmoothInItsOwnGreys(double gain, double offset) {
    Chip greys = POWER.map(Chip::decibels).map(v -> (v + offset) * gain);
    Chip picture = gain > 1 ? greys.map(v -> Math.max(0, Math.min(v, 255))).rounded() : greys;

    Despeckler filter = Despeckler.prepare(picture, Settings.defaults());

    assertThat(filter.estimate().notes()).anyMatch(note -> note.contains("one step"));
    Chip result = picture.through(filter).map(v -> Math.pow(10, (v / gain - offset) / 10));
    assertThat(result.crop(LAKE).mean()).isCloseTo(POWER.crop(LAKE).mean(), withinPercentage(5));
    assertThat(deviation(result.crop(FIELD))).isLessThan(deviation(POWER.crop(FIELD)) / 4);
  }

  @Test
  void aStandardisedIntensityIsRefusedAloneAndCopiedInAStack() {
    double mean = POWER.mean();
    double deviation = deviation(POWER);
    Chip odd = POWER.map(v -> (v - mean) / deviation);

    assertThatThrownBy(odd::filtered)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("standardised", "--scale");
    List<Despeckler> stack = Despeckler.prepare(List.of(POWER, odd), Settings.defaults(), d -> {});
    assertThat(stack.get(0).estimate().hasSpeckle()).isTrue();
    assertThat(odd.through(stack.get(1)).pixels()).isEqualTo(odd.pixels());
    assertThat(stack.get(1).estimate().notes()).anyMatch(note -> note.contains("standardised"));
  }

  @Test
  void aDeclaredUnitBeatsTheSamplesButDecibelsMayHaveAScale() {
    assertThat(EncodingText.write(labelled(POWER.map(Math::sqrt), Optional.of(Unit.INTENSITY), "")))
        .isEmpty();
    assertThat(EncodingText.write(labelled(POWER.map(Chip::decibels), Optional.of(Unit.DB), "")))
        .isEmpty();
    assertThat(
            EncodingText.write(
                labelled(POWER.map(Chip::decibels).map(v -> 100 * v), Optional.of(Unit.DB), "")))
        .contains("db scale=0.01");
  }

  @Test
  void anOutputIsReadByItsRecordUntilItIsConverted() {
    Chip smooth = fields(300, 2);
    Chip output = smooth.map(Chip::decibels).map(v -> 100 * (v + 50));
    assertThat(EncodingText.write(labelled(output, Optional.empty(), "db scale=0.01")))
        .contains("db scale=0.01");
    assertThat(labelled(POWER, Optional.empty(), "db").unit()).isEqualTo(Unit.INTENSITY);
    assertThat(labelled(POWER.map(Chip::decibels), Optional.empty(), "amplitude").unit())
        .isEqualTo(Unit.DB);
  }

  @Test
  void aRecordComesBackAsItWasWritten() {
    Encoding encoding =
        new Encoding(Content.CONTRAST, Unit.DB, 0.01, OptionalDouble.of(-999.9f), true);
    assertThat(EncodingText.write(encoding)).contains("db scale=0.01 fill=-999.9 difference");
    assertThat(EncodingText.write(encoding).flatMap(EncodingText::read)).contains(encoding);
    assertThat(EncodingText.read("\ufeff DB\u00a0scale=0.01\r\n").map(Encoding::scale))
        .contains(0.01);
  }

  @Test
  void aDamagedRecordIsIgnoredOrStillUsable() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder("db scale=0.01 fill=-99 difference");
      for (int i = random.nextInt(3); i >= 0; i--) {
        text.setCharAt(random.nextInt(text.length()), "0e9-. =\n".charAt(random.nextInt(8)));
      }
      assertThat(EncodingText.read(text.toString()).map(Encoding::scale).orElse(1.0))
          .isBetween(1e-12, 1e12);
    }
    assertThat(EncodingText.read("db" + " ".repeat(500))).isEmpty();
  }
}
