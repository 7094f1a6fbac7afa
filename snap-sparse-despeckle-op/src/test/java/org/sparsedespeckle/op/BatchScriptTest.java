package org.sparsedespeckle.op;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs graphs/batch.sh with a stand-in for gpt. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class BatchScriptTest {
  private static final Path GRAPHS = Path.of("..", "graphs").toAbsolutePath();
  private static final String GRAPH = GRAPHS.resolve("despeckle.xml").toString();
  private static final Path GPT = Path.of("src/test/resources/stand-in-gpt.sh").toAbsolutePath();

  @TempDir private Path folder;
  private final Map<String, String> environment = new HashMap<>();

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private ProcessBuilder builder(String... arguments) {
    List<String> command = new ArrayList<>(List.of(GRAPHS.resolve("batch.sh").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
    builder.environment().putAll(environment);
    builder.environment().put("GPT", GPT.toString());
    return builder.redirectErrorStream(true);
  }

  private Process start(String... arguments) throws IOException {
    return builder(arguments).redirectOutput(folder.resolve("said").toFile()).start();
  }

  private String run(int status, String... arguments) throws Exception {
    int actual = start(arguments).waitFor();
    String said = Files.readString(folder.resolve("said"));
    assertThat(actual).as(said).isEqualTo(status);
    return said;
  }

  private List<String> products(String output) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(output))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.equals("logs") && !name.equals(".partial"))
          .sorted()
          .toList();
    }
  }

  @Test
  void survivesBadScenesAndSkipsFinishedOnes() throws Exception {
    write("in/a.tif", "bad");
    write("in/b.ZIP", "fine");
    write("in/c.tif", "silent");
    write("in/d.SAFE/manifest.safe", "fine");
    write("in/notes.txt", "bad");
    assertThat(run(1, GRAPH, "in", "out"))
        .contains("FAILED in/a.tif: gpt ended with status 1", "FAILED in/c.tif: gpt wrote no")
        .endsWith("2 written, 0 skipped, 2 failed.\n");
    assertThat(products("out")).containsExactly("b.data", "b.dim", "d.data", "d.dim");

    for (String name : List.of("a.tif", "b.ZIP", "c.tif")) {
      write("in/" + name, "mended");
    }
    assertThat(run(0, GRAPH, "in", "out")).endsWith("2 written, 2 skipped, 0 failed.\n");
    assertThat(folder.resolve("out/a.data/band.img")).hasContent("mended");
    assertThat(folder.resolve("out/b.data/band.img")).hasContent("fine");
    assertThat(folder.resolve("out/.partial")).isEmptyDirectory();
  }

  @Test
  void takesAwkwardPathsAndPassesOptionsOn() throws Exception {
    String name = "-R&D <1> \"$x\" 'y' *.v2";
    write("a & b/" + name + ".tif", "fine");
    run(0, "--format", "GeoTIFF-BigTIFF", GRAPH, "a & b", "c & d", "-q", "3", "-Pdem=R&D");
    assertThat(products("c & d")).containsExactly(name + ".tif");
    assertThat(Files.readString(folder.resolve("c & d/logs/" + name + ".log")))
        .contains("-q\n3\n-Pdem=R&amp;D\n", "<file>${input}</file>")
        .contains("<formatName>GeoTIFF-BigTIFF</formatName>");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsListsAndGraphsSavedOnWindows(String encoding, boolean marked) throws Exception {
    write("in/a b.tif", "fine");
    write("lists/near/c.tif", "fine");
    String mark = marked ? "\uFEFF" : "";
    String list = "\"in/a b.tif\" \r\n\r\n# a comment\r\nin/a b.tif\r\nnear\\c.tif";
    String graph = Files.readString(Path.of(GRAPH), UTF_8);
    Charset charset = Charset.forName(encoding);
    Files.writeString(folder.resolve("lists/list.txt"), mark + list, charset);
    Files.writeString(folder.resolve("graph.xml"), mark + graph.replace("\n", "\r\n"), charset);
    assertThat(run(0, "graph.xml", "lists/list.txt", "out")).contains("2 written, 0 skipped");
    assertThat(products("out")).containsExactly("a b.data", "a b.dim", "c.data", "c.dim");
    assertThat(Files.readString(folder.resolve("out/logs/c.log")))
        .contains(graph.replace("<![CDATA[", "").replace("]]>", ""));
  }

  @Test
  void reportsMissingScenesAndClashingNames() throws Exception {
    write("2024/a.tif", "first");
    write("2025/a.tif", "second");
    write("out/own.dim", "mine");
    write("list.txt", "2024/a.tif\ngone.tif\n2025/a.tif\nout/own.dim\n");
    assertThat(run(1, GRAPH, "list.txt", "out"))
        .contains("gone.tif: no such file", "same name as that of 2024/a.tif", "its own output")
        .endsWith("1 written, 0 skipped, 3 failed.\n");
    assertThat(folder.resolve("out/a.dim")).hasContent("first");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKillLeavesNoHalfProductAndTheNextRunFinishes(boolean forcibly) throws Exception {
    write("in/a.tif", "fine");
    write("in/b.tif", "slow");
    Process batch = start(GRAPH, "in", "out");
    Path pid = folder.resolve("in/b.tif.pid");
    while (!Files.exists(pid) && batch.isAlive()) {
      Thread.sleep(20);
    }
    ProcessHandle gpt = ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).get();
    if (forcibly) {
      batch.destroyForcibly().waitFor();
      gpt.destroyForcibly();
    } else {
      batch.destroy();
      assertThat(batch.waitFor()).isEqualTo(143);
      assertThat(gpt.isAlive()).isFalse();
      assertThat(folder.resolve("said")).content().contains("1 written", "then stopped");
      assertThat(folder.resolve("out/.partial")).isEmptyDirectory();
    }
    assertThat(products("out")).containsExactly("a.data", "a.dim");

    write("in/b.tif", "fine");
    assertThat(run(0, GRAPH, "in", "out")).endsWith("1 written, 1 skipped, 0 failed.\n");
    assertThat(folder.resolve("out/.partial")).isEmptyDirectory();
  }

  @Test
  void replacesDataThatAKillLeftWithoutItsHeader() throws Exception {
    write("in/a.tif", "fine");
    write("out/a.data/old.img", "old");
    run(0, GRAPH, "in", "out");
    assertThat(products("out/a.data")).containsExactly("band.img");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "10, 5"})
  void arrayTasksShareTheScenesWithoutGapOrOverlap(int first, int step) throws Exception {
    for (int scene = 0; scene < 4; scene++) {
      write("in/" + scene + ".tif", "fine");
    }
    array(first, first + 2 * step, step, 3);
    List<String> all = new ArrayList<>();
    for (int task = 0; task < 3; task++) {
      environment.put("SLURM_ARRAY_TASK_ID", Integer.toString(first + task * step));
      run(0, "--format", "GeoTIFF", GRAPH, "in", "out" + task);
      assertThat(products("out" + task)).hasSizeBetween(1, 2);
      all.addAll(products("out" + task));
    }
    assertThat(all).containsExactlyInAnyOrder("0.tif", "1.tif", "2.tif", "3.tif");
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 5, 7", "1, 2, 6, 7"})
  void aListOfTasksRunsEachUnfinishedSceneOnce(int a, int b, int c, int d) throws Exception {
    for (int scene = 0; scene < 7; scene++) {
      write("in/" + scene + ".tif", scene == 4 ? "bad" : "fine");
    }
    write("out/0.dim", "finished");
    array(a, d, 1, 4);
    environment.put("SLURM_ARRAY_JOB_ID", "41");
    List<Process> tasks = new ArrayList<>();
    for (int task : List.of(a, b, c, d)) {
      environment.put("SLURM_ARRAY_TASK_ID", Integer.toString(task));
      tasks.add(builder(GRAPH, "in", "out").start());
    }
    List<String> said = new ArrayList<>();
    for (Process task : tasks) {
      task.inputReader().lines().forEach(said::add);
    }
    assertThat(said)
        .filteredOn(line -> line.startsWith("Processing"))
        .hasSize(6)
        .doesNotHaveDuplicates();
    assertThat(said).filteredOn(line -> line.startsWith("FAILED in/4.tif")).hasSize(1);

    write("in/4.tif", "mended");
    environment.put("SLURM_ARRAY_JOB_ID", "42");
    assertThat(run(0, GRAPH, "in", "out")).endsWith("1 written, 6 skipped, 0 failed.\n");
  }

  @Test
  void aRequeuedTaskOfAListTakesItsScenesAgain() throws Exception {
    write("in/a.tif", "bad");
    array(1, 7, 1, 3);
    environment.put("SLURM_ARRAY_TASK_ID", "7");
    run(1, GRAPH, "in", "out");
    write("in/a.tif", "mended");
    assertThat(run(0, GRAPH, "in", "out")).endsWith("1 written, 0 skipped, 0 failed.\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "manifest.safe",
        "product.xml",
        "VOL-ALOS2-1.5",
        "TSX1_SAR.xml",
        "scene_1.5__A.xml"
      })
  void takesAFolderWithoutAnExtensionByItsHeader(String header) throws Exception {
    write("in/scene_1.5__A/" + header, "header");
    write("in/scene_1.5__A/imagery.tif", "bad");
    write("in/b.dim", "fine");
    write("in/b.data/band.img", "bad");
    write("in/notes/todo.txt", "bad");
    write("in/out/logs/old.log", "");
    assertThat(run(0, GRAPH, "in", "in/out"))
        .containsOnlyOnce("Left out")
        .contains("Left out in/notes")
        .endsWith("2 written, 0 skipped, 0 failed.\n");
    assertThat(folder.resolve("in/out/scene_1.5__A.dim")).hasContent("header");
  }

  @Test
  void aTaskWithAnEmptyShareSaysSoAndCanTakeAllInstead() throws Exception {
    write("in/a.tif", "fine");
    array(0, 4, 1, 5);
    environment.put("SLURM_ARRAY_TASK_ID", "3");
    assertThat(run(0, GRAPH, "in", "out"))
        .contains("this task did nothing", "add --no-share")
        .endsWith("0 written, 0 skipped, 0 failed.\n");
    assertThat(run(0, "--no-share", GRAPH, "in", "out"))
        .isEqualTo("Processing in/a.tif\n1 written, 0 skipped, 0 failed.\n");
  }

  @Test
  void tasksOfAListDoNotClaimScenesOfEachOthersLists() throws Exception {
    array(1, 7, 1, 3);
    for (String task : List.of("1", "7")) {
      write(task + "/" + task + ".tif", "fine");
      environment.put("SLURM_ARRAY_TASK_ID", task);
      assertThat(run(0, GRAPH, task, "out")).endsWith("1 written, 0 skipped, 0 failed.\n");
    }
  }

  @Test
  void aWindowsPathIsTranslatedOrNamedAsOne() throws Exception {
    write("list.txt", "C:\\data\\s1.zip\r\n");
    Path wslpath = write("tools/wslpath", "#!/bin/sh\nexit 1\n");
    assertThat(wslpath.toFile().setExecutable(true)).isTrue();
    environment.put("PATH", wslpath.getParent() + ":" + System.getenv("PATH"));
    assertThat(run(1, GRAPH, "list.txt", "out")).contains("s1.zip: it is a Windows path");
    refused("is a Windows path", GRAPH, "list.txt", "D:\\clean");
    refused("is a Windows path", GRAPH, "\\\\server\\scenes", "out");

    Path scene = write("C:/data/s1.zip", "fine");
    write("tools/wslpath", "#!/bin/sh\necho '" + scene + "'\n");
    run(0, GRAPH, "list.txt", "wsl");
    assertThat(folder.resolve("wsl/logs/s1.log")).content().contains("-Pinput=" + scene);

    // The folder named C: stands in for the drive.
    environment.put("OSTYPE", "msys");
    run(0, GRAPH, "list.txt", "C:\\clean");
    assertThat(folder.resolve("C:/clean/logs/s1.log"))
        .content()
        .contains("-Pinput=C:/data/s1.zip", "-Poutput=C:/clean/");
  }

  @Test
  void refusesBadArgumentsInOneLine() throws Exception {
    write("in/a.tif", "fine");
    write("empty.txt", "\n");
    write("fixed.xml", "<graph/>");
    refused("see batch.sh --help", GRAPH, "in");
    refused("cannot read the graph", "gone.xml", "in", "out");
    refused("must read ${input}", "fixed.xml", "in", "out");
    refused("no scenes", GRAPH, "empty.txt", "out");
    refused("is one product", GRAPH, "in/a.tif", "out");
    refused("holds the scenes", GRAPH, "in", "in/");
    refused("cannot write in", GRAPH, "in", "empty.txt/out");
    refused("cannot find 'no-gpt'", "--gpt", "no-gpt", GRAPH, "in", "out");
    refused("cannot write 'PNG'", "--format", "PNG", GRAPH, "in", "out");
    write("ALOS/VOL-ALOS2", "fine");
    refused("is one product", GRAPH, "ALOS", "out");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private void refused(String message, String... arguments) throws Exception {
    assertThat(run(2, arguments)).contains(message).hasLineCount(1);
  }

  private void array(int first, int last, int step, int count) {
    Map.of("MIN", first, "MAX", last, "STEP", step, "COUNT", count)
        .forEach((name, value) -> environment.put("SLURM_ARRAY_TASK_" + name, value.toString()));
  }
}
