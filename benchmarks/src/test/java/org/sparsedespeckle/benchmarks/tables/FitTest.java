package org.sparsedespeckle.benchmarks.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
  @TempDir Path folder;

  private String fit(String command) throws IOException {
    Path file = folder.resolve("networks.txt");
    String[] words = {command, "--products=100", "--networks=1", "--batches=200", file.toString()};
    PrintWriter quiet = new PrintWriter(new StringWriter());
    assertThat(Benchmarks.commandLine().setOut(quiet).setErr(quiet).execute(words)).isZero();
    return Files.readString(file);
  }

  @Test
  void aSmallFitTellsMostFormsRight() throws IOException {
    Matcher form = Pattern.compile("(\\d+) of (\\d+)").matcher(fit("fit-forms"));
    int right = 0;
    int all = 0;
    while (form.find()) {
      right += Integer.parseInt(form.group(1));
      all += Integer.parseInt(form.group(2));
    }

    // Always answering with the commonest form would be right in under a third.
    assertThat(2 * right).isGreaterThan(all);
  }

  @Test
  void theSameOptionsGiveTheSameTextWhichSaysHowItWasMadeAndHasLearnt() throws IOException {
    String text = fit("fit");
    assertThat(text)
        .contains("fit --seed 1 --products 100 --batches 200 --networks 1")
        .isEqualTo(fit("fit"));
    Matcher error = Pattern.compile("are (\\S+) and \\S+ in log looks").matcher(text);
    assertThat(error.find()).isTrue();
    assertThat(Double.parseDouble(error.group(1))).isLessThan(0.6);
  }
}
