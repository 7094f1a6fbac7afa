package org.sparsedespeckle.core.internal.aggregation;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Gives an estimate the local mean of the measured intensity.
 *
 * <p>Where the ratio of measurement to estimate is clearly off 1, as it is under wrong looks, all
 * pixels are first scaled alike. The power that is then still missing was lost in smoothing bright
 * detail. It is handed back in proportion to the square of the estimate, so that dark water does
 * not get the share of the town beside it. Sums are taken over cells, in double precision.
 */
public final class MeanRestorer {
  private static final int CELL = 4;

  /** The cells around that count, with weights that fall in a straight line. */
  private static final int RADIUS = 5;

  /** In the cells of the grid that the estimate was made on, as are the other lengths. */
  public static final int HALO = CELL * (RADIUS + 1) + CELL / 2;

  /** An estimate follows its own speckle a little, which alone moves the mean ratio this much. */
  private static final double TOLERATED = 0.05;

  /** A ratio counts as no further from zero than this. */
  private static final float WILDEST_RATIO = 20;

  private static final double LEAST_FACTOR = 0.1;

  private final Grid size;
  private final Region cells;
  private final double[][] counts;
  private final double[][] ratios;
  private final double[][] measured;
  private final double[][] estimated;
  private final double[][] squares;

  private MeanRestorer(Grid size, Region region) {
    this.size = size;
    cells = size.cells(region).grow(RADIUS + 1);
    counts = new double[cells.height()][cells.width()];
    ratios = new double[cells.height()][cells.width()];
    measured = new double[cells.height()][cells.width()];
    estimated = new double[cells.height()][cells.width()];
    squares = new double[cells.height()][cells.width()];
  }

  /** Returns the corrected estimate on a region. Both planes lack the same pixels. */
  public static Plane restore(Plane intensity, Plane estimate, Region region, Grid grid) {
    Grid size = grid.times(CELL);
    MeanRestorer sums = new MeanRestorer(size, region);
    Region pixels = size.pixels(sums.cells);
    int width = sums.cells.width();
    float[][] lines = new float[2][pixels.width()];
    for (int y = 0; y < pixels.height(); y++) {
      intensity.read(pixels.x(), pixels.y() + y, lines[0]);
      estimate.read(pixels.x(), pixels.y() + y, lines[1]);
      sums.add(lines[0], lines[1], y / size.down());
    }
    sums.solve();
    Plane restored = estimate.copy(region);
    double[][] mixed = new double[3][width];
    for (int y = restored.top(); y < restored.bottom(); y++) {
      sums.correct(restored.row(y), region.x(), y, mixed);
    }
    return restored;
  }

  private void add(float[] intensity, float[] estimate, int row) {
    for (int cell = 0; cell < cells.width(); cell++) {
      int count = 0;
      float ratio = 0;
      double power = 0;
      double sum = 0;
      double square = 0;
      for (int i = cell * size.across(); i < (cell + 1) * size.across(); i++) {
        float value = estimate[i];
        if (!Float.isNaN(value)) {
          float sample = intensity[i];
          float own = sample / value;
          count++;
          ratio += Math.abs(own) > WILDEST_RATIO ? Math.copySign(WILDEST_RATIO, own) : own;
          power += sample;
          sum += value;
          square += (double) value * value;
        }
      }
      counts[row][cell] += count;
      ratios[row][cell] += ratio;
      measured[row][cell] += power;
      estimated[row][cell] += sum;
      squares[row][cell] += square;
    }
  }

  /** Leaves the common factor in {@link #ratios} and the missing power in {@link #measured}. */
  private void solve() {
    double[][] scratch = new double[cells.height()][cells.width()];
    for (double[][] grid : new double[][][] {counts, ratios, measured, estimated, squares}) {
      smooth(grid, scratch);
    }
    for (int y = 0; y < cells.height(); y++) {
      for (int x = 0; x < cells.width(); x++) {
        double off = counts[y][x] > 0 ? ratios[y][x] / counts[y][x] - 1 : 0;
        // Nothing up to the tolerance, and all of it from twice that.
        double share = Math.max(Math.min(Math.abs(off) / TOLERATED - 1, 1), 0);
        ratios[y][x] = Math.max(1 + share * off, LEAST_FACTOR);
        measured[y][x] -= ratios[y][x] * estimated[y][x];
      }
    }
  }

  private static void smooth(double[][] grid, double[][] across) {
    int width = grid[0].length;
    double[] shifted = new double[width];
    for (int y = 0; y < grid.length; y++) {
      Arrays.fill(across[y], 0);
      for (int d = -RADIUS; d <= RADIUS; d++) {
        System.arraycopy(grid[y], RADIUS + d, shifted, RADIUS, width - 2 * RADIUS);
        accumulate(across[y], RADIUS + 1 - Math.abs(d), shifted);
      }
    }
    for (int y = RADIUS; y < grid.length - RADIUS; y++) {
      Arrays.fill(grid[y], 0);
      for (int d = -RADIUS; d <= RADIUS; d++) {
        accumulate(grid[y], RADIUS + 1 - Math.abs(d), across[y + d]);
      }
    }
  }

  private static void accumulate(double[] out, double factor, double[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * in[i];
    }
  }

  /** Corrects a row, with the sums interpolated between the cells' centres. */
  private void correct(float[] row, int left, int y, double[][] mixed) {
    int down = y - cells.y() * size.down() - size.down() / 2;
    double[] common = between(ratios, down, mixed[0]);
    double[] missing = between(measured, down, mixed[1]);
    double[] square = between(squares, down, mixed[2]);
    int span = size.across();
    int offset = left - cells.x() * span - span / 2;
    int cell = offset / span;
    int phase = offset % span;
    double perPixel = 1.0 / span;
    for (int i = 0; i < row.length; i++, phase++) {
      if (phase == span) {
        phase = 0;
        cell++;
      }
      double right = (phase + 0.5) * perPixel;
      double factor =
          (1 - right) * common[cell]
              + right * common[cell + 1]
              + row[i]
                  * ((1 - right) * missing[cell] + right * missing[cell + 1])
                  / ((1 - right) * square[cell] + right * square[cell + 1]);
      row[i] = (float) (row[i] * (factor < LEAST_FACTOR ? LEAST_FACTOR : factor));
    }
  }

  private double[] between(double[][] grid, int down, double[] out) {
    double below = (down % size.down() + 0.5) / size.down();
    Arrays.fill(out, 0);
    accumulate(out, 1 - below, grid[down / size.down()]);
    accumulate(out, below, grid[down / size.down() + 1]);
    return out;
  }
}
