package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the simulated scene, in memory that does not depend on its size. */
@Command(name = "scene", description = "Writes the simulated scene as a float32 intensity GeoTIFF.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SceneCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "OUT", description = "The file to write.")
  Path output;

  @Option(names = "--width", defaultValue = "25000", paramLabel = "N")
  int width;

  @Option(names = "--height", defaultValue = "17000", paramLabel = "N")
  int height;

  @Option(names = "--looks", defaultValue = "4", paramLabel = "N")
  double looks;

  @Option(names = "--correlation", defaultValue = "0", paramLabel = "R")
  double correlation;

  @Option(names = "--seed", defaultValue = "1", paramLabel = "N")
  long seed;

  @Option(names = "--clean", description = "Leaves the speckle out, for a reference.")
  boolean clean;

  @Option(names = "--overwrite", description = "Replaces OUT if it exists.")
  boolean overwrite;

  @Override
  public Integer call() throws IOException {
    Scene scene = new Scene(width, height, seed);
    Speckle speckle = Speckle.correlated(looks, correlation, correlation, seed);
    Images.write(clean ? scene : speckle.over(scene), output, overwrite);
    new MarkdownTable(
            spec.commandLine().getOut(),
            "Simulated scene",
            List.of("File", "Pixels", "Speckle", "MB"))
        .row(
            List.of(
                output.toString(),
                width + " x " + height,
                clean ? "none" : looks + " looks, correlation " + correlation,
                fixed(Files.size(output) / 1e6, 1)));
    return 0;
  }
}
