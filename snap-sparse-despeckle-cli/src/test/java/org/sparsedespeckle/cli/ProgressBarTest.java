package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static String halfway(boolean visible) {
    StringWriter text = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(text), 10, visible)) {
      bar.advance(5);
    }
    return text.toString();
  }

  @Test
  void drawsOneLineAndWipesIt() {
    assertThat(halfway(true))
        .contains("#".repeat(15) + "-".repeat(15) + "] 50 %", " left")
        .doesNotContain("\n")
        .endsWith(" ".repeat(40) + "\r");
  }

  @Test
  void staysOutOfLogs() {
    assertThat(halfway(false)).isEmpty();
  }
}
