package org.sparsedespeckle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of {@code despeckle filter}. */
@Command(
    name = "filter",
    description = "Filters every band of an image, and writes a float32 GeoTIFF.",
    abbreviateSynopsis = true,
    modelTransformer = SettingsOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FilterCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IN", description = "A GeoTIFF, PNG or JPEG.")
  Path input;

  @Parameters(index = "1", paramLabel = "OUT", description = "The GeoTIFF to write.")
  Path output;

  @Option(names = "--overwrite", description = "Replaces OUT if it exists.")
  boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many tiles are filtered at once, from 1 to 1024. One a core if left out.")
  @Nullable String threads;

  @Option(
      names = "--tile-size",
      paramLabel = "N",
      description = "The side of a tile, from 16 to 16384 pixels. It changes no pixel.")
  @Nullable String tileSize;

  @Override
  public Integer call() throws IOException {
    Settings settings = SettingsOptions.settings(spec);
    int cores = Runtime.getRuntime().availableProcessors();
    int threadCount = whole("--threads", threads, 1, 1024).orElse(cores);
    OptionalInt side = whole("--tile-size", tileSize, 16, 16384);
    // The output's disk is known to be large. The temporary folder may be small, or in memory.
    Path folder = output.toAbsolutePath().resolveSibling("");
    try (ImageFile image = ImageFile.open(input, folder);
        OutputFile file = OutputFile.create(output, overwrite, input)) {
      checkOutputName();
      new FilterRun(image, settings, spec.commandLine()).write(file, side, threadCount);
      file.commit();
    }
    spec.commandLine().getOut().println("Wrote " + output + ".");
    return 0;
  }

  private void checkOutputName() {
    String typed = spec.positionalParameters().get(1).stringValues().get(0);
    String name = typed.toLowerCase(Locale.ROOT);
    if (name.endsWith("/")) {
      throw new BadInputException(typed + " names a folder: name the file to write.");
    } else if (Stream.of(".png", ".jpg", ".jpeg", ".jp2", ".dim", ".nc", ".h5")
        .anyMatch(name::endsWith)) {
      throw new BadInputException(output + " would hold a GeoTIFF: end its name in .tif.");
    }
  }

  private static OptionalInt whole(String flag, @Nullable String text, int min, int max) {
    if (text == null || text.strip().equalsIgnoreCase("auto")) {
      return OptionalInt.empty();
    }
    int value = text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : -1;
    if (value < min || value > max) {
      throw new BadInputException(
          flag + " cannot be '" + text + "': give a whole number from " + min + " to " + max + ".");
    }
    return OptionalInt.of(value);
  }
}
