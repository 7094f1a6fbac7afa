package org.sparsedespeckle.core.internal.aggregation;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Gives an estimate the local mean of the measured intensity.
 *
 * <p>Smoothing a logarithm loses power, most of it from bright detail. The power that is missing
 * around a pixel is handed back in proportion to the estimate to the power 1.5, so that dark water
 * does not get the share of the town beside it. Sums are taken over cells, in double precision.
 */
public final class MeanRestorer {
  private static final int CELL = 4;

  /** The weights of the cells around, which fall in a straight line. */
  private static final int RADIUS = 5;

  public static final int REACH = CELL * (RADIUS + 1) + CELL / 2;

  private static final double LEAST_FACTOR = 0.1;

  private final Region cells;
  private final double[][] missing;
  private final double[][] shares;

  private MeanRestorer(Region cells) {
    this.cells = cells;
    missing = new double[cells.height()][cells.width()];
    shares = new double[cells.height()][cells.width()];
  }

  /** Returns the corrected estimate on a region. Both planes lack the same pixels. */
  public static Plane restore(Plane measured, Plane estimate, Region region) {
    MeanRestorer sums = new MeanRestorer(Plane.cells(region.grow(REACH), CELL).grow(1));
    float[] line = new float[estimate.width()];
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      measured.read(estimate.left(), y, line);
      sums.add(line, estimate.row(y), estimate.left(), y);
    }
    smooth(sums.missing);
    smooth(sums.shares);
    Plane restored = estimate.copy(region);
    double[][] mixed = new double[2][sums.cells.width()];
    for (int y = restored.top(); y < restored.bottom(); y++) {
      sums.correct(restored.row(y), region.x(), y, mixed);
    }
    return restored;
  }

  private void add(float[] measured, float[] estimate, int left, int y) {
    double[] lost = missing[y / CELL - cells.y()];
    double[] share = shares[y / CELL - cells.y()];
    int offset = left - cells.x() * CELL;
    for (int i = 0; i < estimate.length; i++) {
      double value = estimate[i];
      if (!Double.isNaN(value)) {
        lost[(i + offset) / CELL] += measured[i] - value;
        share[(i + offset) / CELL] += value * Math.sqrt(value);
      }
    }
  }

  private static void smooth(double[][] grid) {
    int width = grid[0].length;
    double[][] across = new double[grid.length][width];
    double[] shifted = new double[width];
    for (int y = 0; y < grid.length; y++) {
      for (int d = -RADIUS; d <= RADIUS; d++) {
        System.arraycopy(grid[y], RADIUS + d, shifted, RADIUS, width - 2 * RADIUS);
        add(across[y], RADIUS + 1 - Math.abs(d), shifted);
      }
    }
    for (int y = RADIUS; y < grid.length - RADIUS; y++) {
      Arrays.fill(grid[y], 0);
      for (int d = -RADIUS; d <= RADIUS; d++) {
        add(grid[y], RADIUS + 1 - Math.abs(d), across[y + d]);
      }
    }
  }

  private static void add(double[] out, double factor, double[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * in[i];
    }
  }

  /** Corrects a row, with both sums interpolated between the cells' centres. */
  private void correct(float[] row, int left, int y, double[][] mixed) {
    int down = y - cells.y() * CELL - CELL / 2;
    double below = (down % CELL + 0.5) / CELL;
    double[] lost = mixed[0];
    double[] share = mixed[1];
    Arrays.fill(lost, 0);
    Arrays.fill(share, 0);
    add(lost, 1 - below, missing[down / CELL]);
    add(lost, below, missing[down / CELL + 1]);
    add(share, 1 - below, shares[down / CELL]);
    add(share, below, shares[down / CELL + 1]);
    int offset = left - cells.x() * CELL - CELL / 2;
    for (int i = 0; i < row.length; i++) {
      int cell = (i + offset) / CELL;
      double right = ((i + offset) % CELL + 0.5) / CELL;
      double gain =
          ((1 - right) * lost[cell] + right * lost[cell + 1])
              / ((1 - right) * share[cell] + right * share[cell + 1]);
      double factor = 1 + gain * Math.sqrt(row[i]);
      row[i] = (float) (row[i] * (factor < LEAST_FACTOR ? LEAST_FACTOR : factor));
    }
  }
}
