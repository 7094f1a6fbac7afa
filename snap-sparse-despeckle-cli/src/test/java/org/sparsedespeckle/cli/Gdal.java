package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs GDAL's programs as a user would. Where they are absent, the test is skipped. */
final class Gdal {
  private Gdal() {}

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Runs a shell command in a folder, and returns what it prints. It must succeed. */
  static String run(Path folder, String command) throws IOException, InterruptedException {
    assumeTrue(isInstalled("sh") && isInstalled("gdalwarp"), "GDAL's programs are not installed");
    Process process =
        new ProcessBuilder("sh", "-ec", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, printed).isZero();
    return printed;
  }

  /** Runs the command with which a line of a message ends, and returns the file that it made. */
  static Path follow(Path folder, String message) throws IOException, InterruptedException {
    assertThat(message).containsPattern("gdal(warp|_translate) ");
    String command =
        message.replaceFirst("(?s).*?(gdal(srsinfo|warp|_translate) [^\\r\\n]*).*", "$1");
    run(folder, command);
    return folder.resolve(command.replaceFirst(".* '([^']*)'$|.* (\\S*)$", "$1$2"));
  }
}
