package org.sparsedespeckle.benchmarks.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.SampleSource;

/** A temporary folder in which programs run, one at a time. It is removed on Ctrl-C too. */
final class Workshop implements Closeable {
  private static final int LOG_LINES = 12;

  private final Path folder;
  private final String outputName;
  private final Thread zonedFilter = new Thread(this::clean);
  private volatile @Nullable Process running;

  Workshop() throws IOException {
    this("output.tif");
  }

  /** Takes the name of the file that the programs write. */
  Workshop(String outputName) throws IOException {
    this.outputName = outputName;
    folder = Files.createTempDirectory("despeckle-benchmark");
    Runtime.getRuntime().addShutdownHook(zonedFilter);
  }

  Path write(SampleSource band, String name) throws IOException {
    return Images.write(band, folder.resolve(name), true);
  }

  /** Returns where the last program left its result. */
  Path output() {
    return folder.resolve(outputName);
  }

  /**
   * Runs a program, and returns the seconds from its start to its end.
   *
   * @throws IOException if it fails or writes nothing, with the end of what it printed
   */
  double run(Program program, Path input) throws IOException {
    Files.deleteIfExists(output());
    Path log = folder.resolve("log.txt");
    List<String> command = program.command(input.toString(), output().toString());
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    running = process;
    process.getOutputStream().close();
    int code;
    try {
      code = process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while running " + command);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (code != 0 || !Files.exists(output())) {
      List<String> lines =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList();
      throw new IOException(
          String.join(" ", command)
              + (code == 0 ? " wrote no output" : " ended with status " + code)
              + ":\n"
              + String.join(
                  "\n", lines.subList(Math.max(lines.size() - LOG_LINES, 0), lines.size())));
    }
    return seconds;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(zonedFilter);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
    clean();
  }

  private void clean() {
    Process process = running;
    if (process != null && process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
