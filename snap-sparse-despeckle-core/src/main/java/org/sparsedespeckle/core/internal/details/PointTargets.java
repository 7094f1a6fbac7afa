package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * Finds the pixels that are too bright for speckle, so that they can go round the filter.
 * Thread-safe.
 *
 * <p>The background of a pixel is the second highest of the geometric means in eight directions, so
 * the bright side of a coast is no target. The bright neighbours of a target belong to it. Targets
 * are single pixels, and backgrounds and the looks map are in the cells of the speckle's grid.
 */
public final class PointTargets {
  private static final Blur BACKGROUND = Blur.gaussian(2);
  private static final int DISTANCE = 6;

  /** How many cells around a pixel's own decide whether it is a target. */
  public static final int HALO = BACKGROUND.radius() + DISTANCE + 1;

  /** The least contrast of a target, and of its rim. Fainter ones do not disturb the filter. */
  private static final double CONTRAST = 14;

  private static final double RIM_CONTRAST = 4;

  private final Grid grid;
  private final ByLooks<Limits> limits;

  /** Log ratios to the geometric mean for a target and its rim, and a ratio to the estimate. */
  private record Limits(float target, float rim, float outlier) {
    static Limits of(double looks, double cellLooks) {
      GammaLaw law = new GammaLaw(looks);
      double bias = new GammaLaw(cellLooks).mean(t -> t);
      return new Limits(
          (float) (Math.max(law.quantile(1 - 1e-7), StrictMath.log(CONTRAST)) - bias),
          (float) (Math.max(law.quantile(1 - 1e-3), StrictMath.log(RIM_CONTRAST)) - bias),
          (float) StrictMath.exp(law.quantile(1 - 1e-8)));
    }
  }

  public PointTargets(SpeckleStatistics speckle, Grid grid) {
    this.grid = grid;
    double gain = speckle.averaged(grid).looks() / speckle.looks();
    limits = new ByLooks<>(speckle.looks(), looks -> Limits.of(looks, gain * looks));
  }

  /**
   * Returns the intensity on a region, with NaN for the targets.
   *
   * @param means the intensity's mean in each cell
   * @param looks covers one more cell than the region
   */
  public Plane without(Plane intensity, Plane means, Region region, LooksMap looks) {
    Region searched = grid.cells(region).grow(1).intersect(means.region());
    Plane logs = means.copy(searched.grow(HALO - 1));
    for (int y = logs.top(); y < logs.bottom(); y++) {
      logOfPositive(logs.row(y));
    }
    Plane background = BACKGROUND.apply(logs, searched.grow(DISTANCE));
    Plane clutter = intensity.copy(region);
    // No pixel is brighter than the sum of its cell.
    float slack = (float) StrictMath.log(grid.across() * grid.down());
    Plane gates = looks.map(grade -> limits.get(grade).target - slack);
    float[] levels = new float[searched.width()];
    for (int y = searched.y(); y < searched.y() + searched.height(); y++) {
      logs.read(searched.x(), y, levels);
      subtractCells(
          levels, gates.row(y / LooksMap.CELL), searched.x() - gates.left() * LooksMap.CELL);
      float[] above = background.row(y - DISTANCE);
      float[] below = background.row(y + DISTANCE);
      for (int i = 0; (i = nextSuspect(levels, above, below, i)) < levels.length; i++) {
        int x = searched.x() + i;
        float level = background(background, x, y);
        if (levels[i] > level) {
          blankCell(intensity, clutter, x, y, level, looks);
        }
      }
    }
    return clutter;
  }

  private static void subtractCells(float[] levels, float[] gates, int offset) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] -= gates[(i + offset) / LooksMap.CELL];
    }
  }

  /** Passes over nearly every cell: more of its directions are bright than a target may have. */
  private static int nextSuspect(float[] levels, float[] above, float[] below, int from) {
    int i = from;
    while (i < levels.length
        && ((above[i] > levels[i] && below[i] > levels[i]) || Float.isNaN(levels[i]))) {
      i++;
    }
    return i;
  }

  private void blankCell(
      Plane intensity, Plane clutter, int x, int y, float level, LooksMap looks) {
    Limits own = limits.get(looks.grade(x, y));
    float target = FastMath.exp(level + own.target);
    for (int i = 0; i < grid.across() * grid.down(); i++) {
      int column = x * grid.across() + i % grid.across();
      int row = y * grid.down() + i / grid.across();
      if (intensity.getOrNaN(column, row) > target) {
        blank(clutter, column, row, FastMath.exp(level + own.rim));
      }
    }
  }

  /** Sets to NaN, in both planes of pixels, those that speckle on the estimate cannot explain. */
  public void dropOutliers(Plane clutter, Plane estimate, LooksMap looks) {
    Plane ceilings = looks.map(grade -> limits.get(grade).outlier);
    float[] line = new float[estimate.width()];
    Grid cells = grid.times(LooksMap.CELL);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      if (y == estimate.top() || y % cells.down() == 0) {
        cells.repeat(ceilings, estimate.left(), y, line);
      }
      drop(clutter.row(y), estimate.left() - clutter.left(), estimate.row(y), line);
    }
  }

  private static void drop(float[] measured, int shift, float[] expected, float[] ceilings) {
    for (int i = 0; i < expected.length; i++) {
      if (measured[i + shift] > ceilings[i] * expected[i]) {
        measured[i + shift] = Float.NaN;
        expected[i] = Float.NaN;
      }
    }
  }

  private static void logOfPositive(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] > 0 ? FastMath.log(row[i]) : Float.NaN;
    }
  }

  /** Returns the log background of a cell, or NaN if it has no surroundings. */
  private static float background(Plane means, int x, int y) {
    float highest = Float.NEGATIVE_INFINITY;
    float second = highest;
    int count = 0;
    for (int i = 0; i < 9; i++) {
      float level = means.get(x + (i % 3 - 1) * DISTANCE, y + (i / 3 - 1) * DISTANCE);
      if (i != 4 && !Float.isNaN(level)) {
        second = Math.max(second, Math.min(level, highest));
        highest = Math.max(highest, level);
        count++;
      }
    }
    // One direction may run along a ship. Beside no-data, the few that are left must all be dark.
    return count == 8 ? second : count > 0 ? highest : Float.NaN;
  }

  /** Blanks the pixels within a cell's length of a target that are over its rim. */
  private void blank(Plane clutter, int x, int y, float rim) {
    for (int row = y - grid.down(); row <= y + grid.down(); row++) {
      for (int column = x - grid.across(); column <= x + grid.across(); column++) {
        if (clutter.getOrNaN(column, row) > rim) {
          clutter.set(column, row, Float.NaN);
        }
      }
    }
  }
}
