package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Series;
import org.sparsedespeckle.scenes.Trial;

/** The time and memory that filtering bands together takes. */
final class JointCost {
  private static final int[] COUNTS = {2, 8, 16};
  private static final int MANY = 60;
  private static final String HEAP = "-Xmx1g";

  /** Each date takes its speckle this much further along one field, which is quick to make. */
  private static final int SHIFT = 41;

  private final Chip ground;
  private final Chip speckle;

  JointCost(int side) {
    ground = Series.landscape(side, side, 1);
    speckle = Chip.of(side + SHIFT * MANY, side, (x, y) -> 1).under(Trial.grd(1));
  }

  private Chip date(int index) {
    return ground.times((x, y) -> speckle.get(x + SHIFT * index, y));
  }

  /** Times the library alone on one thread, so that no start-up or file hides the difference. */
  void time(PrintWriter out, int rounds) {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Seconds on one thread for bands of " + ground.width() + " x " + ground.height(),
            List.of("Bands", "Band by band", "Joint", "Ratio", "Joint, for each band"));
    for (int count : COUNTS) {
      List<Chip> dates = IntStream.range(0, count).mapToObj(this::date).toList();
      if (count == COUNTS[0]) {
        // Untimed: this lets the JIT compile both paths.
        seconds(dates, Settings.defaults());
        seconds(dates, JointCommand.JOINT);
      }
      double[] alone = new double[rounds];
      double[] joint = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        alone[round] = seconds(dates, Settings.defaults());
        joint[round] = seconds(dates, JointCommand.JOINT);
      }
      table.row(
          List.of(
              Integer.toString(count),
              fixed(median(alone), 2),
              fixed(median(joint), 2),
              fixed(median(joint) / median(alone), 2),
              fixed(median(joint) / count, 2)));
    }
  }

  private static double median(double[] times) {
    Arrays.sort(times);
    return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
  }

  private double seconds(List<Chip> dates, Settings settings) {
    long start = System.nanoTime();
    List<Despeckler> filters = Despeckler.prepare(dates, settings, done -> {});
    int side = Tiling.largest(settings.get(Parameter.JOINT).orElseThrow().equals("true"));
    for (int y = 0; y < ground.height(); y += side) {
      for (int x = 0; x < ground.width(); x += side) {
        Region tile = new Region(x, y, side, side).intersect(ground.bounds());
        filters.forEach(filter -> filter.filter(tile));
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Runs the command line on a file for each date, in a heap that it cannot exceed. */
  void memory(PrintWriter out, String launcher) throws IOException {
    try (Workshop workshop = new Workshop()) {
      Path dates = Files.createDirectory(workshop.output().resolveSibling("dates"));
      long bytes = 0;
      for (int i = 0; i < MANY; i++) {
        bytes += Files.size(Images.write(date(i), dates.resolve(i + ".tif"), false));
      }
      // Untimed: this builds the launcher.
      workshop.run(Program.despeckle(launcher, "fast", 1), dates.resolve("0.tif"));
      Program stack =
          (input, output) ->
              List.of(
                  "env",
                  "JAVA_OPTS=" + HEAP,
                  launcher,
                  "filter",
                  input,
                  "--output-dir=" + output,
                  "--joint=true");
      double seconds = workshop.run(stack, dates);
      int written = Images.find(workshop.output(), ".tif").size();
      new MarkdownTable(
              out,
              "One stack through the command line with " + HEAP,
              List.of("Dates written", "Pixels", "Input, MB", "Seconds"))
          .row(
              List.of(
                  written + " of " + MANY,
                  ground.width() + " x " + ground.height(),
                  fixed(bytes / 1e6, 0),
                  fixed(seconds, 1)));
    }
  }
}
