package org.sparsedespeckle.core.internal.speckle;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Plane;

/** Sums over the 4 by 4 cells of a window of amplitude, from which blocks are ranked cheaply. */
final class Cells {
  private static final int SIDE = 4;
  private static final int PER_BLOCK = Block.SIDE / SIDE;
  private static final int STEP = PER_BLOCK / 2;

  /**
   * A place for a {@link Block}.
   *
   * @param texture the relative variance among its cells' means: mostly the scene, little speckle
   * @param fine about its {@link Block#fine}
   */
  record Candidate(Plane window, int x, int y, double texture, double fine) {}

  private final Plane window;
  private final int columns;
  private final int rows;
  private final double[] sums;
  private final double[] squares;
  private final int[] counts;
  private final int[] differences;
  private final int[] ties;

  Cells(Plane window) {
    this.window = window;
    // The last blocks stick out of the window.
    columns = window.width() / SIDE + PER_BLOCK;
    rows = window.region().height() / SIDE + PER_BLOCK;
    sums = new double[columns * rows];
    squares = new double[sums.length];
    counts = new int[sums.length];
    differences = new int[sums.length];
    ties = new int[sums.length];
    float[] above = new float[window.width() + 1];
    float[] here = new float[above.length];
    for (int y = window.top(); y < window.bottom(); y++) {
      window.read(window.left() - 1, y - 1, above);
      window.read(window.left() - 1, y, here);
      add(above, here, (y - window.top()) / SIDE * columns);
    }
  }

  private void add(float[] above, float[] here, int first) {
    for (int i = 1; i < here.length; i++) {
      int cell = first + (i - 1) / SIDE;
      if (!Float.isNaN(here[i])) {
        sums[cell] += here[i];
        counts[cell]++;
        ties[cell] += here[i] == above[i] && here[i] == here[i - 1] ? 1 : 0;
      }
      double difference = here[i] - here[i - 1] - above[i] + above[i - 1];
      if (!Double.isNaN(difference)) {
        squares[cell] += difference * difference;
        differences[cell]++;
      }
    }
  }

  /** Returns the blocks, but for those that are mostly missing, saturated or constant. */
  List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (int row = 0; row + PER_BLOCK <= rows; row += STEP) {
      for (int column = 0; column + PER_BLOCK <= columns; column += STEP) {
        consider(column, row, candidates);
      }
    }
    return candidates;
  }

  private void consider(int column, int row, List<Candidate> candidates) {
    double sum = 0;
    double coarse = 0;
    double fine = 0;
    int count = 0;
    int terms = 0;
    int tied = 0;
    for (int i = 0; i < PER_BLOCK * PER_BLOCK; i++) {
      int cell = (row + i / PER_BLOCK) * columns + column + i % PER_BLOCK;
      sum += sums[cell];
      coarse += sums[cell] * sums[cell] / Math.max(counts[cell], 1);
      fine += squares[cell];
      count += counts[cell];
      terms += differences[cell];
      tied += ties[cell];
    }
    // Half a block would more often pass for flat, by chance.
    if (count > Block.SIDE * Block.SIDE / 2 && tied <= count / 3 && sum > 0 && fine > 0) {
      double square = sum / count * (sum / count);
      candidates.add(
          new Candidate(
              window,
              window.left() + column * SIDE,
              window.top() + row * SIDE,
              Math.max(coarse / count / square - 1, 0),
              fine / (4 * terms) / square));
    }
  }
}
