package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/** Sums of amplitude over 4 by 4 points of a lattice, from which blocks are ranked cheaply. */
final class Cells {
  private static final int SIDE = 4;
  private static final int PER_BLOCK = Block.SIDE / SIDE;

  /**
   * A place for a {@link Block}.
   *
   * @param texture the relative variance among its cells' means: mostly the scene, little speckle
   * @param fine the relative mean square of the steps between neighbours: mostly speckle
   */
  record Candidate(Plane window, int x, int y, int pixels, double texture, double fine) {}

  private final Plane window;
  private final Grid lattice;
  private final int columns;
  private final int rows;
  private final double[] sums;
  private final double[] squares;
  private final int[] counts;
  private final int[] steps;

  Cells(Plane window, Grid lattice) {
    this.window = window;
    this.lattice = lattice;
    int width = (window.width() - 1) / lattice.across() + 1;
    int height = (window.region().height() - 1) / lattice.down() + 1;
    // The last blocks stick out of the window.
    columns = Math.max((width - 1) / SIDE + 2, PER_BLOCK);
    rows = Math.max((height - 1) / SIDE + 2, PER_BLOCK);
    sums = new double[columns * rows];
    squares = new double[sums.length];
    counts = new int[sums.length];
    steps = new int[sums.length];
    float[][] lines = new float[2][width];
    Arrays.fill(lines[1], Float.NaN);
    for (int y = 0; y < height; y++) {
      float[] row = window.row(window.top() + y * lattice.down());
      float[] here = lines[y % 2];
      for (int i = 0; i < width; i++) {
        here[i] = row[i * lattice.across()];
      }
      Rows.root(here);
      add(lines[1 - y % 2], here, y / SIDE * columns);
    }
  }

  private void add(float[] above, float[] here, int first) {
    float before = Float.NaN;
    for (int i = 0; i < here.length; i++) {
      int cell = first + i / SIDE;
      if (!Float.isNaN(here[i])) {
        sums[cell] += here[i];
        counts[cell]++;
        step(cell, here[i] - before);
        step(cell, here[i] - above[i]);
      }
      before = here[i];
    }
  }

  private void step(int cell, double difference) {
    if (!Double.isNaN(difference)) {
      squares[cell] += difference * difference;
      steps[cell]++;
    }
  }

  /** Returns the blocks at every n-th cell, but for those that are largely constant. */
  List<Candidate> candidates(int every) {
    List<Candidate> candidates = new ArrayList<>();
    for (int row = 0; row + PER_BLOCK <= rows; row += every) {
      for (int column = 0; column + PER_BLOCK <= columns; column += every) {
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
    int used = 0;
    int constant = 0;
    for (int i = 0; i < PER_BLOCK * PER_BLOCK; i++) {
      int cell = (row + i / PER_BLOCK) * columns + column + i % PER_BLOCK;
      if (counts[cell] > 0) {
        sum += sums[cell];
        coarse += sums[cell] * sums[cell] / counts[cell];
        fine += squares[cell];
        count += counts[cell];
        terms += steps[cell];
        used++;
        constant += squares[cell] == 0 ? 1 : 0;
      }
    }
    if (fine > 0 && (constant <= used / 8 || count < Block.SIDE * Block.SIDE / 4)) {
      double square = sum / count * (sum / count);
      candidates.add(
          new Candidate(
              window,
              window.left() + column * SIDE * lattice.across(),
              window.top() + row * SIDE * lattice.down(),
              count,
              Math.max(coarse / square - count, 0) / Math.max(used - 1, 1),
              fine / terms / square));
    }
  }
}
