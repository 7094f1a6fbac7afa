package org.sparsedespeckle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/despeckle in an empty checkout, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;

  private static void script(Path path, String text) throws IOException {
    Files.createDirectories(path.getParent());
    Files.writeString(path, text).toFile().setExecutable(true);
  }

  @BeforeEach
  void layOut() throws IOException {
    root = folder.resolve("my checkout");
    script(root.resolve("bin/despeckle"), Files.readString(Path.of("../bin/despeckle")));
    String options = "python/despeckle/jvm.options";
    script(root.resolve(options), Files.readString(Path.of("..", options)));
    Files.createFile(root.resolve("pom.xml"));
    for (String module : new String[] {"core", "cli"}) {
      Files.createDirectories(root.resolve("snap-sparse-despeckle-" + module + "/src/main"));
      Files.createFile(root.resolve("snap-sparse-despeckle-" + module + "/pom.xml"));
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/bin/despeckle"));
    script(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\necho build | tee -a builds; sleep 0.2; [ ! -e broken ] &&"
            + " touch snap-sparse-despeckle-cli/target/despeckle.jar");
    script(
        folder.resolve("bin/java"),
        "#!/bin/sh\nprintf '<%s>' \"$@\"; echo 'from the JVM' >&2; exit 7");
  }

  private ProcessBuilder launcher() {
    ProcessBuilder builder = new ProcessBuilder("./link", "a b", "*").directory(folder.toFile());
    builder.environment().merge("PATH", folder + "/bin", (old, ours) -> ours + ":" + old);
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("JAVA_OPTS", "-Xmx256m  -XX:+UseSerialGC");
    return builder;
  }

  private Process start() throws IOException {
    return launcher().start();
  }

  @Test
  void passesArgumentsOptionsErrorsAndTheExitCode() throws Exception {
    Process process = start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("<-Xmx256m><-XX:+UseSerialGC><-jar>")
        .doesNotContain("ParallelGC")
        .endsWith("despeckle.jar><a b><*>");
    assertThat(process.errorReader().readLine()).isEqualTo("from the JVM");
    assertThat(process.waitFor()).isEqualTo(7);
  }

  /** A process in between could pass on a signal or an error too late, or not at all. */
  @Test
  void javaTakesOverTheLaunchersProcessAndItsStandardError() throws Exception {
    script(folder.resolve("bin/java"), "#!/bin/sh\n[ -f /dev/fd/2 ] && echo $$ >&2");
    Path errors = folder.resolve("errors");
    Process process = launcher().redirectError(errors.toFile()).start();
    assertThat(process.waitFor()).isZero();
    assertThat(errors).hasContent(Long.toString(process.pid()));
  }

  @Test
  void buildsOnceForTwoCallersAndAgainAfterAChange() throws Exception {
    Process first = start();
    assertThat(start().waitFor()).isEqualTo(7);
    assertThat(first.waitFor()).isEqualTo(7);
    assertThat(root.resolve("builds")).content().hasLineCount(1);
    Path source = Files.createFile(root.resolve("snap-sparse-despeckle-core/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(start().waitFor()).isEqualTo(7);
    assertThat(root.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void aFailedBuildNamesItsLogAndIsTriedAgain() throws Exception {
    Path broken = Files.createFile(root.resolve("broken"));
    Process process = start();
    assertThat(process.errorReader().readLine()).contains("failed", "build.log");
    assertThat(process.waitFor()).isEqualTo(1);
    Files.delete(broken);
    assertThat(start().waitFor()).isEqualTo(7);
  }
}
