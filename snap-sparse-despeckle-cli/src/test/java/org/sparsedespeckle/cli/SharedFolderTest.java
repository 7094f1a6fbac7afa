package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two runs write into one folder at once. */
class SharedFolderTest extends FolderFixture {
  /**
   * Filters the folder {@code in}. A run on one thread prints its first line between making its
   * drafts and naming them, and just there the rival runs from start to end.
   */
  private Result overtakenBy(Runnable rival, String joint) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    PrintWriter pausing =
        new PrintWriter(out) {
          @Override
          public void write(String text, int start, int length) {
            if (out.toString().isEmpty()) {
              assertThat(target().toFile().list()).isNotEmpty().allMatch(n -> n.endsWith(".part"));
              rival.run();
            }
            super.write(text, start, length);
          }
        };
    List<String> args = new ArrayList<>(List.of("filter", "--threads", "1", "--joint", joint));
    args.addAll(List.of(folder.resolve("in").toString(), "--output-dir", target().toString()));
    int code = Main.run(pausing, new PrintWriter(err), args.toArray(String[]::new));
    return new Result(code, out.toString(), err.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void whatAnEqualRunFinishedMeanwhileIsSkipped(String joint) throws IOException {
    write("in/a.tif");
    write("in/b.tif");
    Result result = overtakenBy(() -> batch("in", "--joint", joint), joint);
    assertThat(result.err()).isEmpty();
    assertThat(result.code()).isZero();
    assertThat(result.out()).contains("Wrote 0 files", "Skipped 2 files");
    assertThat(outputs()).containsExactlyInAnyOrder("a.tif", "b.tif");
  }

  @Test
  void theRestOfAStackIsStillWritten() throws IOException {
    write("in/a.tif");
    write("in/b.tif");
    Runnable killedHalfway =
        () -> {
          batch("in", "--joint", "true");
          assertThat(target().resolve("b.tif").toFile().renameTo(out().toFile())).isTrue();
        };
    Result result = overtakenBy(killedHalfway, "true");
    assertThat(result.code()).isZero();
    assertThat(result.out()).contains("Wrote 1 file", "Skipped 1 file");
    assertThat(target().resolve("b.tif")).hasSameBinaryContentAs(out());
  }

  @Test
  void anEqualSidecarThatCameBeforeItsImageIsNoObstacle() throws IOException {
    write("in/a.tif");
    Files.writeString(
        folder.resolve("in/a.tif.aux.xml"),
        "<PAMDataset><SRS>+proj=utm +zone=3</SRS></PAMDataset>");
    Runnable killedHalfway =
        () -> {
          batch("in");
          assertThat(target().resolve("a.tif").toFile().delete()).isTrue();
        };
    assertThat(overtakenBy(killedHalfway, "false").err()).isEmpty();
    assertThat(outputs()).containsExactlyInAnyOrder("a.tif", "a.tif.aux.xml");
  }

  @ParameterizedTest
  @CsvSource({"in, fast, --preset fast", "other, balanced, another input"})
  void theOutputOfAnotherInputOrOtherFlagsIsNamedAndKept(String input, String preset, String reason)
      throws IOException {
    write("in/a.tif");
    write("other/a.tif");
    Result result = overtakenBy(() -> batch(input, "--preset", preset), "false");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(reason, "--overwrite");
    assertThat(batch(input, "--preset", preset).out()).contains("Skipped 1 file");
  }
}
