package org.sparsedespeckle.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void linesAppearAboveTheBarAndPartsAddUp() {
    StringWriter screen = new StringWriter();
    PrintWriter terminal = new PrintWriter(screen);
    ProgressBar bar = new ProgressBar(terminal, 200, true);
    ProgressBar.Part part = bar.part(100);
    part.advance(0.5);
    bar.println(terminal, "a\033line");
    assertThat(screen.toString()).containsPattern("\r +\ra line\\R\r\\[#+-+] 25 %");
    part.complete();
    assertThat(screen.toString()).contains("] 50 %");
  }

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
