package org.sparsedespeckle.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.BadInputException;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({"' 4.4 ', 4.4", "+4, 4", ".5, 0.5", "2e1, 20"})
  void readsPlainNumbers(String text, double value) {
    assertThat(Numbers.parse("--looks", text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "4f", "0x10", "4,4"})
  void refusesAllElseByTheFlagsName(String text) {
    assertThatThrownBy(() -> Numbers.parse("--looks", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--looks");
  }

  @ParameterizedTest
  @CsvSource({
    "0.0123456, 0.0123",
    "12345, 12300",
    "1.2345e-12, 1.23e-12",
    "0, 0",
    "NaN, n/a",
    "Infinity, inf"
  })
  void roundsToSignificantDigits(double value, String text) {
    assertThat(Numbers.significant(value, 3)).isEqualTo(text);
  }
}
