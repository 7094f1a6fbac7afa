package org.sparsedespeckle.benchmarks.tables;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparsedespeckle.scenes.Changes;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Crops;
import org.sparsedespeckle.scenes.Series;

/** What an analyst does next with a filtered series: find changes, and map crops. */
record SeriesTasks(PrintWriter out, int size, SeedMeans means) {
  private static final int[] SIDES = {5, 8, 15, 24};
  private static final int[] COUNTS = {2, 4, 8, 16, 30, 60};
  private static final int[] AREAS = {150, 900};

  /** Prints the contrast that a change keeps, by its size and the number of dates. */
  void contrast() {
    MarkdownTable table = bySide("The share of its 3 dB that a square keeps on its date");
    for (int count : COUNTS) {
      table.row(
          means.row("joint, " + count + " dates", seed -> kept(SeriesFilter.JOINT, count, seed)));
    }
    for (SeriesFilter rival : List.of(SeriesFilter.ALONE, SeriesFilter.LEE)) {
      table.row(means.row(rival.label(), seed -> kept(rival, 2, seed)));
    }
  }

  private double[] kept(SeriesFilter filter, int count, long seed) {
    return IntStream.of(SIDES)
        .mapToDouble(side -> outcome(filter, count, side, seed).kept())
        .toArray();
  }

  /** Prints how many of a change's pixels are found, and how much of it leaks to other dates. */
  void changes() {
    MarkdownTable table =
        bySide("The share of a square's pixels that are found at 1 % false alarms", "Leak");
    for (SeriesFilter filter : SeriesFilter.values()) {
      table.row(means.row(filter.label(), seed -> found(filter, seed)));
    }
  }

  private double[] found(SeriesFilter filter, long seed) {
    List<Changes.Outcome> outcomes =
        IntStream.of(SIDES)
            .mapToObj(side -> outcome(filter, JointCommand.DATES, side, seed))
            .toList();
    double leak = outcomes.stream().mapToDouble(one -> Math.abs(one.leak())).max().orElseThrow();
    return DoubleStream.concat(
            outcomes.stream().mapToDouble(Changes.Outcome::found), DoubleStream.of(leak))
        .toArray();
  }

  private Changes.Outcome outcome(SeriesFilter filter, int count, int side, long seed) {
    return Changes.of(Series.landscape(size, size, seed), count, count - 1, side, seed)
        .under(filter::filter);
  }

  private MarkdownTable bySide(String title, String... more) {
    List<String> columns = new ArrayList<>(List.of("Filter"));
    IntStream.of(SIDES).forEach(side -> columns.add(side + " x " + side));
    columns.addAll(Arrays.asList(more));
    return new MarkdownTable(out, title, columns);
  }

  /** Prints how well fields keep their seasons, and how many pixels get the right crop. */
  void crops() {
    List<String> columns = new ArrayList<>(List.of("Filter"));
    IntStream.of(AREAS).forEach(area -> columns.addAll(List.of("Kept, " + area, "Right, " + area)));
    MarkdownTable table =
        new MarkdownTable(out, "Five crops, in fields of so many pixels", columns);
    for (SeriesFilter filter : SeriesFilter.values()) {
      table.row(means.row(filter.label(), seed -> mapped(filter, seed)));
    }
  }

  private double[] mapped(SeriesFilter filter, long seed) {
    return IntStream.of(AREAS)
        .mapToObj(area -> new Crops(size, area, seed))
        .flatMapToDouble(
            crops -> {
              List<Chip> output = filter.filter(crops.noisy());
              return DoubleStream.of(crops.kept(output), crops.right(output));
            })
        .toArray();
  }
}
