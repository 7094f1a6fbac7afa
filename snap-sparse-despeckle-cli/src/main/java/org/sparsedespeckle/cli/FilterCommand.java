package org.sparsedespeckle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.bands.BandOptions;
import org.sparsedespeckle.cli.batch.FileJob;
import org.sparsedespeckle.cli.terminal.ProgressBar;
import org.sparsedespeckle.cli.terminal.SettingsOptions;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.formats.codec.TileCodec;
import org.sparsedespeckle.formats.disk.FileNames;
import org.sparsedespeckle.formats.disk.Shell;
import org.sparsedespeckle.formats.disk.Wildcards;
import org.sparsedespeckle.formats.sidecar.FolderListing;
import org.sparsedespeckle.formats.write.Packing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of {@code despeckle filter}. */
@Command(
    name = "filter",
    description = "Filters the backscatter in images, and writes GeoTIFFs.",
    synopsisHeading =
        "Examples:%n"
            + "  despeckle filter scene.tif clean.tif%n"
            + "  despeckle filter vv_vh.tif clean.tif --joint --cog%n"
            + "  despeckle filter chips/ --output-dir clean/ --preset fast%n"
            + "  despeckle filter dates/*.tif --output-dir clean/ --joint%n"
            + "  despeckle filter slc.tif c2.tif --matrix C2%n%nUsage: ",
    customSynopsis = {
      "despeckle filter [OPTIONS] IN OUT",
      "       despeckle filter [OPTIONS] IN... --output-dir DIR"
    },
    modelTransformer = SettingsOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FilterCommand implements Callable<Integer> {
  private static final long STEPS = 1_000_000;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "IN",
      description =
          "A GeoTIFF, ENVI file, PNG or JPEG, then the GeoTIFF to write; or a PolSARpro folder, then the folder to write. With --output-dir, any number of images and folders, with * and ? as wildcards.")
  List<String> names;

  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description =
          "Writes each image there under its own name, with its subfolders, and skips those that are finished.")
  @Nullable Path outputDir;

  @Mixin BandOptions bands;

  @Option(
      names = "--compress",
      paramLabel = "WORD",
      description = "Takes deflate, zstd or none. If left out, none, or deflate with --cog.")
  @Nullable String compress;

  @Option(names = "--cog", description = "Writes a cloud-optimised GeoTIFF, with overviews.")
  boolean cog;

  @Option(names = "--overwrite", description = "Replaces outputs that exist.")
  boolean overwrite;

  @Option(names = "--quiet", description = "Prints errors only.")
  boolean quiet;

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
    bands.check();
    if (quiet) {
      spec.commandLine().setOut(new PrintWriter(Writer.nullWriter()));
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int threadCount = whole("--threads", threads, 1, 1024).orElse(cores);
    OptionalInt side = whole("--tile-size", tileSize, 16, 16384);
    Packing packing = new Packing(codec(), cog);
    RunOptions options =
        new RunOptions(settings, bands, side, threadCount, overwrite, packing, flags(settings));
    List<Path> paths = paths();
    if (outputDir != null) {
      return new BatchRun(options, spec.commandLine()).run(paths, outputDir);
    } else if (names.size() == 1 || paths.size() != 2) {
      throw new ParameterException(
          spec.commandLine(),
          names.size() == 1
              ? "OUT is missing: name the file to write, or give --output-dir"
              : "There are "
                  + paths.size()
                  + " files in place of IN and OUT: for many, give --output-dir");
    }
    filter(new FileJob(paths.get(0), paths.get(1)), options);
    return 0;
  }

  /** Expands wildcards in the inputs only, so that none can pick a file to replace. */
  private List<Path> paths() {
    int inputs = outputDir == null && names.size() > 1 ? names.size() - 1 : names.size();
    List<Path> paths = new ArrayList<>();
    for (String name : names.subList(0, inputs)) {
      paths.addAll(Wildcards.expand(name));
    }
    names.stream().skip(inputs).map(FileNames::path).forEach(paths::add);
    return paths;
  }

  private void filter(FileJob job, RunOptions options) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    try (ProgressBar bar = ProgressBar.start(spec.commandLine(), STEPS);
        FilterRun run = new FilterRun(options, 1, 1, (any, line) -> bar.println(out, line))) {
      run.add(job, FolderListing.of(job.input()));
      if (!job.writesFolder()) {
        checkOutputName(job.output());
      } else if (!options.packing().equals(Packing.PLAIN)) {
        throw new BadInputException(
            "A PolSARpro folder holds raw samples: leave out --compress and --cog, or end the output's name in .tif.");
      }
      run.write(Map.of(job, options.replace()), bar.part(STEPS)::advance);
    }
    out.println("Wrote " + job.output() + ".");
  }

  /** Returns the flags that change an output's bytes. Outputs store this text: keep its form. */
  private String flags(Settings settings) {
    List<String> flags = new ArrayList<>(SettingsOptions.flags(settings));
    for (OptionSpec option : Objects.requireNonNull(spec.mixins().get("bands")).options()) {
      String value = String.join(",", option.stringValues()).strip();
      if (!value.isEmpty() && !value.equalsIgnoreCase("auto")) {
        boolean word = option.longestName().equals("--matrix");
        flags.add(option.longestName() + " " + (word ? value.toUpperCase(Locale.ROOT) : value));
      }
    }
    if (codec() != TileCodec.NONE || cog) {
      flags.add("--compress " + codec().name().toLowerCase(Locale.ROOT));
    }
    if (cog) {
      flags.add("--cog");
    }
    return flags.stream().sorted().collect(Collectors.joining(" ")).replaceAll("\\p{Cc}", " ");
  }

  private TileCodec codec() {
    String word = compress != null ? compress.strip() : cog ? "deflate" : "none";
    return Stream.of(TileCodec.values())
        .filter(codec -> codec.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--compress cannot be '" + word + "': give deflate, zstd or none."));
  }

  private void checkOutputName(Path output) {
    String typed = names.get(1);
    String name = typed.toLowerCase(Locale.ROOT);
    if (FileNames.endsAsFolder(typed, Shell.current())) {
      throw new BadInputException(
          typed + " names a folder: name the file to write, or give --output-dir.");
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
