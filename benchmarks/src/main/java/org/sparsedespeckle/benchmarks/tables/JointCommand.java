package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Bands filtered together, beside the same bands filtered one by one. */
@Command(name = "joint", description = "Scores and times the filtering of bands together.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class JointCommand implements Callable<Integer> {
  static final Settings JOINT = Settings.defaults().with(Parameter.JOINT, true);
  static final int DATES = 8;

  private static final int SMALLEST = 64;

  /** What the command can measure. The names are typed as they stand. */
  enum Table {
    quality,
    tasks,
    contrast,
    time,
    memory
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--tables",
      split = ",",
      defaultValue = "quality,tasks,contrast,time,memory",
      paramLabel = "T")
  List<Table> tables;

  @Option(
      names = "--size",
      defaultValue = "512",
      paramLabel = "N",
      description = "For quality, tasks and contrast.")
  int size;

  @Option(names = "--seeds", defaultValue = "3", paramLabel = "N", description = "To average.")
  int seeds;

  @Option(names = "--time-size", defaultValue = "2048", paramLabel = "N")
  int timeSize;

  @Option(names = "--rounds", defaultValue = "3", paramLabel = "N")
  int rounds;

  @Option(names = "--memory-size", defaultValue = "2304", paramLabel = "N")
  int memorySize;

  @Option(
      names = "--picture",
      paramLabel = "PNG",
      description = "Only writes a date as it is, filtered alone, and filtered with the others.")
  @Nullable Path picture;

  @Option(
      names = "--despeckle",
      defaultValue = "${sys:despeckle.launcher:-bin/despeckle}",
      paramLabel = "PATH")
  String launcher;

  @Override
  public Integer call() throws IOException {
    if (Math.min(size, Math.min(timeSize, memorySize)) < SMALLEST || rounds < 1) {
      throw new BadInputException("Give sizes of at least " + SMALLEST + " and at least 1 round.");
    }
    if (picture != null) {
      JointPicture.write(picture);
      return 0;
    }
    PrintWriter out = spec.commandLine().getOut();
    if (tables.contains(Table.quality)) {
      quality(out, new SeedMeans(seeds));
      unlike(out, new SeedMeans(seeds));
    }
    if (tables.contains(Table.tasks)) {
      SeriesTasks tasks = new SeriesTasks(out, size, new SeedMeans(seeds));
      tasks.changes();
      tasks.crops();
    }
    if (tables.contains(Table.contrast)) {
      new SeriesTasks(out, size, new SeedMeans(seeds)).contrast();
    }
    if (tables.contains(Table.time)) {
      new JointCost(timeSize).time(out, rounds);
    }
    if (tables.contains(Table.memory)) {
      new JointCost(memorySize).memory(out, launcher);
    }
    return 0;
  }

  private void unlike(PrintWriter out, SeedMeans means) {
    Map<String, LongFunction<Series>> cases = new LinkedHashMap<>();
    cases.put("2 bands whose fields differ", seed -> Series.unlike(size, 2, seed));
    cases.put("3 bands whose fields differ", seed -> Series.unlike(size, 3, seed));
    cases.put("6 bands whose fields differ", seed -> Series.unlike(size, 6, seed));
    cases.put(
        "6 single-look dates, coherent in half the fields", seed -> Series.coherent(size, 6, seed));
    for (int pixels : new int[] {1, 3}) {
      cases.put(
          "2 dates, out of register by " + pixels,
          seed -> Series.shifted(Series.landscape(size, size, seed), 2, pixels, seed));
    }
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Error with joint over that without",
            List.of("Bands", "In the band that gains least"));
    cases.forEach(
        (name, series) ->
            table.row(
                means.row(name, seed -> new double[] {series.apply(seed).worstOverBandByBand()})));
  }

  private void quality(PrintWriter out, SeedMeans means) {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "VV and VH, and "
                + DATES
                + " dates with ships on one and a flood on another: errors in dB",
            List.of("Filter", "Pair", "Series", "Ships", "Ghost", "Flood", "Leak"));
    for (SeriesFilter method : SeriesFilter.values()) {
      table.row(means.row(method.label(), seed -> errors(method, seed)));
    }
  }

  private double[] errors(SeriesFilter method, long seed) {
    Chip ground = Series.landscape(size, size, seed);
    Series pair = Series.pair(ground, seed);
    Series dates = Series.dates(ground, DATES, seed);
    List<Chip> output = method.filter(dates.noisy());
    return DoubleStream.of(
            pair.error(method.filter(pair.noisy())),
            dates.error(output),
            dates.shipError(output),
            dates.ghost(output),
            dates.floodError(output),
            dates.leak(output))
        .map(Math::abs)
        .toArray();
  }
}
