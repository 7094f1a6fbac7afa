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
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.TestTiff;

/** What only a process of its own can show: signals, limits and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class FilterProcessTest extends FolderFixture {
  private Process start(String shellSetup, String... flags) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(in().toString(), out().toString()));
    arguments.addAll(List.of(flags));
    return start(shellSetup, arguments);
  }

  private Process start(String shellSetup, List<String> arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellSetup + "; exec \"$@\"", "sh"));
    command.addAll(List.of(java, "-Xmx96m", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "filter"));
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(folder.toFile()).start();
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
  @EnabledOnOs(OS.LINUX)
  void theNextRunRemovesTheDraftsOfAKilledOneButNotOfALiveOne() throws Exception {
    write(TestTiff.of(speckle(512, 1, 1), 512), "in/a.tif");
    write(TestTiff.of(speckle(512, 2, 1), 512), "in/b.tif");
    write("c.tif");
    String slow = "in --output-dir clean --joint true --preset paper --tile-size 16 --threads 1";
    Process process = start(":", List.of(slow.split(" ")));
    try {
      assertThat(process.inputReader().readLine()).contains("a.tif");
      assertThat(start(":", List.of("c.tif", "clean/c.tif")).waitFor()).isZero();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(outputs()).filteredOn(name -> name.endsWith(".part")).hasSize(2);
    assertThat(batch("c.tif").code()).isZero();
    assertThat(outputs()).containsExactly("c.tif");
  }

  @Test
  void tooManyOpenFilesHasItsRemedy() throws Exception {
    for (int i = 0; i < 60; i++) {
      write("in/" + i + ".tif");
    }
    Process process =
        start("ulimit -n 128", List.of("in", "--output-dir", "clean", "--joint", "true"));
    assertThat(errors(process)).containsOnlyOnce("despeckle:").contains("ulimit -n");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(outputs()).isEmpty();
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "cp a.tif $n.tif; set -- \"$@\" $n.tif out.tif",
        "mkdir in; cp a.tif in/$n.png; set -- \"$@\" in --output-dir clean",
        "mkdir $n; cp a.tif $n; cd $n; set -- \"$@\" a.tif out.tif"
      })
  void aNameThatTheLocaleLacksHasItsRemedy(String setup) throws Exception {
    write("a.tif");
    Process process = start("export LC_ALL=C; n=$(printf '\\303\\244'); " + setup, List.of());
    assertThat(errors(process)).containsOnlyOnce("despeckle:").contains("LC_ALL=C.UTF-8");
    assertThat(process.waitFor()).isEqualTo(2);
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
