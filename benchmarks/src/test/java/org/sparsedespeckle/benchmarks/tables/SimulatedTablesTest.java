package org.sparsedespeckle.benchmarks.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedTablesTest {
  @ParameterizedTest
  @CsvSource({
    "products --size 64 --seeds 1, 0, 27",
    "joint --tables quality --size 64 --seeds 1, 0, 10",
    "joint --tables tasks --size 128 --seeds 1, 0, 8",
    "joint --tables contrast --size 64 --seeds 1, 0, 8",
    "joint --tables time --time-size 64 --rounds 1, 0, 3",
    "survey --count 6, 0, 5",
    "survey --count 0, 2, 0",
    "products --size 8, 2, 0",
    "products --seeds 0, 2, 0",
    "joint --rounds 0, 2, 0"
  })
  void everyRowIsFilledWithFiguresUnlessAnOptionIsRefused(String words, int code, int rows) {
    StringWriter out = new StringWriter();
    int status =
        Benchmarks.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()))
            .execute(words.split(" "));
    assertThat(status).isEqualTo(code);
    assertThat(
            out.toString().lines().filter(row -> row.matches("\\|[^|]+\\|( \\d+\\.\\d\\d \\|)+")))
        .hasSize(rows);
  }
}
