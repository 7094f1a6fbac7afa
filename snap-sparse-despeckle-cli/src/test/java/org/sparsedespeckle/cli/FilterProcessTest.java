package org.sparsedespeckle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.TestTiff;
import org.sparsedespeckle.core.Region;

/** What only a process of its own can show: signals, limits and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class FilterProcessTest extends FilterFixture {
  private Process start(String shellSetup, String... flags) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellSetup + "; exec \"$@\"", "sh"));
    command.addAll(List.of(java, "-Xmx96m", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "filter", in().toString(), out().toString()));
    command.addAll(List.of(flags));
    return new ProcessBuilder(command).start();
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void aSignalLeavesTheOldOutputAndNoDraft() throws Exception {
    TestTiff.of(speckle(512, 1, 1), 512).write(in());
    Files.writeString(out(), "old");
    Process process = start(":", "--overwrite", "--preset", "paper", "--tile-size", "16");
    assertThat(process.inputReader().readLine()).startsWith("Band 1");
    process.toHandle().destroy();
    assertThat(errors(process)).contains("out.tif was not written").doesNotContain("Exception");
    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(out()).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.tif", "out.tif");
  }

  @Test
  void aWriteThatFailsIsOneLineAndLeavesNothing() throws Exception {
    TestTiff.of(speckle(300, 1, 1), 300).write(in());
    Process process = start("ulimit -f 200");
    assertThat(errors(process)).contains("despeckle: Cannot write", "out.tif", "make room");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(folder.toFile().list()).containsExactly("in.tif");
  }

  @Test
  void aSceneLargerThanTheHeapGoesThrough() throws Exception {
    // Most of it is no-data, which keeps the test quick.
    float[] pixels = speckle(600, 4, 50);
    TestTiff tiff =
        new TestTiff(
            25_000,
            1200,
            (band, x, y, part) -> x >= 1950 && x < 2250 ? pixels[y * 300 + x % 300] : 0);
    tiff.type(1, 8).noData("0").compression = 50000;
    tiff.write(in());
    Process process = start(":", "--preset", "fast", "--threads", "8");
    assertThat(errors(process)).doesNotContain("despeckle:");
    assertThat(process.waitFor()).isZero();
    try (ImageFile image = ImageFile.open(out())) {
      float[] edge = image.bands().get(0).read(new Region(2249, 1199, 2, 1));
      assertThat(edge[0]).isBetween(30f, 70f);
      assertThat(edge[1]).isNaN();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.tif", "out.tif");
  }
}
