package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    Settings other = Image.preset("paper").with(Parameter.PATCH_SIZE, "5.0");
    assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
    assertThat(one.validate().get(Parameter.STRIDE)).contains("5");
    assertThat(one.with(Parameter.PATCH_SIZE, "Auto")).isEqualTo(Image.preset("paper"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LOOKS | 4,4 | decimal comma: write 4.4",
        "LOOKS | NaN | a number from 0.5 to 1000",
        "LOOKS | 0 | a number from 0.5 to 1000",
        "PATCH_SIZE | 8.5 | a whole number from 4 to 32",
        "GROUP_SIZE | 1e999 | a whole number from 2 to 128",
        "PRESET | quick | one of fast, balanced, best, paper"
      })
  void aBadValueIsNamedWithItsRemedy(Parameter parameter, String value, String remedy) {
    assertThatThrownBy(() -> Settings.defaults().with(parameter, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parameter.key(), value, remedy);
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
