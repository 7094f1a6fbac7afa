package org.sparsedespeckle.benchmarks.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.simulation.Scene;

class BenchmarksTest {
  @TempDir Path folder;

  @Test
  void theTablesAgreeWithEachOther() throws IOException {
    SuiteTest.picture(folder.resolve("grey.png"), BufferedImage.TYPE_BYTE_GRAY, 48, 60);
    String quality =
        run("quality", folder, "--presets", "FAST", "--looks", "4", "--input", "unclipped");
    List<String> ablation = run("ablation", folder, "--presets", "fast").lines().skip(5).toList();

    assertThat(ablation.stream().map(row -> row.split(" \\| ")[1] + " " + row.split(" \\| ")[2]))
        .containsExactly("false log", "false pilot", "true log", "true pilot");
    String figures = ablation.get(3).replace("| fast | true | pilot | ", "").replace(" | ", " / ");
    assertThat(quality).contains("| Preset | L = 4 |", "| fast | " + figures);
    assertThat(run("residual", folder, "--presets", "fast"))
        .containsPattern("clean image \\| (0\\.9|1\\.0)\\d+ \\| 0\\.2[3-6]");
  }

  @Test
  void aWrittenSceneCanBeAssessedAndItsNameStaysText() throws IOException {
    Path clean = folder.resolve("clean.tiff");
    run("scene", clean, "--width", 520, "--height", 3, "--clean");
    try (ImageFile image = ImageFile.open(clean)) {
      Region all = new Region(0, 0, 520, 3);
      assertThat(image.bands().get(0).read(all)).isEqualTo(new Scene(520, 3, 1).read(all));
    }
    Path noisy = folder.resolve("[a]&b.tif");
    run("scene", noisy, "--width", 48, "--height", 48);
    assertThat(run("real", noisy, "--presets", "fast"))
        .contains("\\[a]\\&b.tif: intensity")
        .containsPattern("\\| fast( \\| [^|]+){9} \\|");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramThatFailsOrWritesNothingGetsNoTime() throws IOException {
    Path input;
    try (Workshop workshop = new Workshop()) {
      Path scene = workshop.write(new Scene(4, 4, 1), "a b.tif");
      input = scene;
      workshop.run((in, out) -> List.of("cp", in, out), scene);
      assertThat(workshop.output()).hasSameBinaryContentAs(scene);
      assertThatThrownBy(() -> workshop.run((in, out) -> List.of("true"), scene))
          .hasMessageContaining("wrote no output");
      assertThatThrownBy(
              () -> workshop.run((in, out) -> List.of("sh", "-c", "echo $((6*7)); exit 3"), scene))
          .hasMessageEndingWith("status 3:\n42");
    }
    assertThat(input.getParent()).doesNotExist();
  }

  private static String run(Object... args) {
    StringWriter out = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    assertThat(Benchmarks.commandLine().setOut(new PrintWriter(out)).execute(words)).isZero();
    return out.toString();
  }
}
