package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.core.Chips.preset;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @Test
  void thePaperPresetHasThePapersValues() {
    Settings paper = Settings.defaults().with(Parameter.PRESET, " PAPER ");
    assertThat(paper.get(Parameter.PATCH_SIZE)).contains("16");
    assertThat(paper.get(Parameter.GROUP_SIZE)).contains("10");
    assertThat(paper.get(Parameter.SPARSITY)).contains("1.5");
    assertThat(paper.get(Parameter.SOLVER)).contains("admm");
    assertThat(paper.get(Parameter.LOOKS)).isEmpty();
  }

  @Test
  void anOverrideHoldsWhateverTheOrderUntilItIsCleared() {
    Settings one =
        Settings.defaults().with(Parameter.PATCH_SIZE, 5).with(Parameter.PRESET, "paper");
    Settings other = preset("paper").with(Parameter.PATCH_SIZE, "5.0");
    assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
    assertThat(one.validate().get(Parameter.STRIDE)).contains("5");
    assertThat(one.with(Parameter.PATCH_SIZE, "Auto")).isEqualTo(preset("paper"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOOKS | 4,4 | decimal comma: write 4.4, or 4.0,4.0 for two bands.",
        "LOOKS | 4.4, | one for each band",
        "LOOKS | VV=4.4,3.9 | one for each band",
        "LOOKS | 4.4,0 | one for each band",
        "LOOKS | NaN | a number from 0.25 to 100000",
        "LOOKS | 0 | a number from 0.25 to 100000",
        "LOOKS | 4x4 | a number from 0.25 to 100000",
        "GRAIN | 2,2 | decimal comma: write 2.2.",
        "GRAIN | 2,3 | decimal comma: write 2.3, or 2x3 for across and down.",
        "GRAIN | 2,2 X 3 | decimal comma: write 2.2x3.",
        "GRAIN | 2,2×3,5 | decimal comma: write 2.2x3.5.",
        "PATCH_SIZE | 8.5 | a whole number from 4 to 32",
        "GROUP_SIZE | 1e999 | a whole number from 2 to 128",
        "PRESET | quick | one of fast, balanced, best, paper"
      })
  void aBadValueIsNamedWithItsRemedy(Parameter parameter, String value, String remedy) {
    assertThatThrownBy(() -> Settings.defaults().with(parameter, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parameter.key(), value, remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "2.20, 2.2",
    "2.2x3, 2.2x3",
    "3 x 2.2, 3x2.2",
    "2.2X3.0, 2.2x3",
    "2.2 × 3, 2.2x3",
    "2.2x2.20, 2.2",
    "1x24, 1x24",
    "2e1, 20"
  })
  void aGrainHasOneSpelling(String text, String usual) {
    assertThat(Settings.defaults().with(Parameter.GRAIN, text).get(Parameter.GRAIN))
        .contains(usual);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.99", "24.1", "2x25", "0x2", "2x", "x2", "x", "2x3x4", "2 3", "2.2,3", "2,2x", "2xauto",
        "NaN"
      })
  void aBadGrainIsToldBothForms(String text) {
    assertThatThrownBy(() -> Settings.defaults().with(Parameter.GRAIN, text))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "grain cannot be '%s': give a number from 1 to 24, or two for across and down, as in 2.2x3.",
            text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.4 | 0.4",
        "4.40, 3 | 4.4,3.0",
        "4,Auto,1 | 4.0,auto,1.0",
        "VV=4, 2=1.5 | VV=4.0,2=1.5"
      })
  void looksAreOneNumberOrAList(String text, String usual) {
    assertThat(Settings.defaults().with(Parameter.LOOKS, text).get(Parameter.LOOKS))
        .contains(usual);
  }

  @Test
  void noPresetStatesAGrain() {
    for (String preset : Parameter.PRESET.choices()) {
      Settings given = preset(preset).with(Parameter.GRAIN, 2.2);
      assertThat(given.get(Parameter.GRAIN)).contains("2.2");
      assertThat(given.with(Parameter.GRAIN, "Auto").get(Parameter.GRAIN)).isEmpty();
      assertThat(given.with(Parameter.GRAIN, " ").get(Parameter.GRAIN)).isEmpty();
    }
  }

  @Test
  void grainIsShownAfterLooksAndDeclaredAfterTheReleasedParameters() {
    assertThat(Parameter.inDisplayOrder())
        .containsExactlyInAnyOrder(Parameter.values())
        .containsSequence(Parameter.LOOKS, Parameter.GRAIN);
    assertThat(Parameter.values())
        .extracting(Parameter::key)
        .startsWith(
            "preset",
            "looks",
            "unit",
            "keepTargets",
            "sparsity",
            "patchSize",
            "groupSize",
            "searchRadius",
            "stride",
            "passes",
            "solver",
            "transform",
            "weights",
            "joint",
            "grain");
  }

  @Test
  void aStrideWiderThanThePatchIsRefused() {
    assertThatThrownBy(() -> Settings.defaults().with(Parameter.STRIDE, 20).validate())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("lower stride");
  }

  @Property(tries = 2000, seed = "1")
  void anyTextIsTakenOrRefusedInOneLine(@ForAll Parameter parameter, @ForAll long seed) {
    Random random = new Random(seed);
    String alphabet = "0123456789.,eE+- \nx";
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(6), 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    try {
      Settings settings = Settings.defaults().with(parameter, text);
      Optional<String> value = settings.get(parameter);
      assertThat(settings.with(parameter, value.orElse(null)).get(parameter)).isEqualTo(value);
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith(parameter.key()).hasLineCount(1);
    }
  }
}
