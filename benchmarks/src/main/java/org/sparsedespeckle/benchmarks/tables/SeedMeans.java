package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sparsedespeckle.core.BadInputException;

/** Averages the figures of a simulation over the seeds from 1 to a count. */
record SeedMeans(int count) {
  /** Figures that depend on a seed. */
  interface Experiment {
    double[] run(long seed);
  }

  SeedMeans {
    if (count < 1) {
      throw new BadInputException("Give --seeds of at least 1.");
    }
  }

  /** Returns a table's row: a name, then the mean of each figure. */
  List<String> row(String name, Experiment experiment) {
    List<double[]> runs =
        LongStream.rangeClosed(1, count).parallel().mapToObj(experiment::run).toList();
    List<String> cells = new ArrayList<>(List.of(name));
    for (int i = 0; i < runs.get(0).length; i++) {
      int figure = i;
      cells.add(fixed(runs.stream().mapToDouble(run -> run[figure]).sum() / count, 2));
    }
    return cells;
  }
}
