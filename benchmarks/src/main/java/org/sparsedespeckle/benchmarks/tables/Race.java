package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times programs in turns, so that a drift in the machine's speed falls on all alike. */
final class Race {
  /** One program on one input. Its figures are there once the race has run. */
  static final class Entry {
    private final String name;
    private final Program program;
    private final Path input;
    private final List<Double> seconds = new ArrayList<>();

    private Entry(String name, Program program, Path input) {
      this.name = name;
      this.program = program;
      this.input = input;
    }

    double median() {
      List<Double> sorted = seconds.stream().sorted().toList();
      return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** Returns the median, with the fastest and slowest run. */
    String describe() {
      String range =
          fixed(Collections.min(seconds), 2) + " to " + fixed(Collections.max(seconds), 2);
      return fixed(median(), 2) + (seconds.size() > 1 ? " (" + range + ")" : "");
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  Entry enter(String name, Program program, Path input) {
    Entry entry = new Entry(name, program, input);
    entries.add(entry);
    return entry;
  }

  void run(Workshop workshop, int rounds, PrintWriter progress) throws IOException {
    for (int round = 1; round <= rounds; round++) {
      for (Entry entry : entries) {
        double seconds = workshop.run(entry.program, entry.input);
        entry.seconds.add(seconds);
        progress.println(
            "Round "
                + round
                + ", "
                + entry.name
                + ", "
                + Images.name(entry.input)
                + ": "
                + fixed(seconds, 2)
                + " s");
      }
    }
  }
}
