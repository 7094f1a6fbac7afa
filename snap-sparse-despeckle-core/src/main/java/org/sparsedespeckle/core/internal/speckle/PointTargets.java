package org.sparsedespeckle.core.internal.speckle;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Finds the pixels that are too bright for speckle, so that they can go round the filter.
 * Thread-safe.
 *
 * <p>The background of a pixel is the second highest of the geometric means in eight directions, so
 * the bright side of a coast is no target. The bright neighbours of a target belong to it.
 */
public final class PointTargets {
  private static final Blur BACKGROUND = Blur.gaussian(2);
  private static final int DISTANCE = 6;

  public static final int REACH = BACKGROUND.reach() + DISTANCE + 1;

  /** The least contrast of a target, and of its rim. Fainter ones do not disturb the filter. */
  private static final double CONTRAST = 14;

  private static final double RIM_CONTRAST = 4;

  private final ByLooks<Limits> limits;

  /** Log ratios to the geometric mean for a target and its rim, and a ratio to the estimate. */
  private record Limits(float target, float rim, float outlier) {
    static Limits of(double looks) {
      GammaLaw law = new GammaLaw(looks);
      double bias = law.mean(t -> t);
      return new Limits(
          (float) (Math.max(law.quantile(1 - 1e-7), StrictMath.log(CONTRAST)) - bias),
          (float) (Math.max(law.quantile(1 - 1e-3), StrictMath.log(RIM_CONTRAST)) - bias),
          (float) StrictMath.exp(law.quantile(1 - 1e-8)));
    }
  }

  public PointTargets(double looks) {
    limits = new ByLooks<>(looks, Limits::of);
  }

  /** Returns the intensity on a region, with NaN for the targets. The map covers one more pixel. */
  public Plane without(Plane intensity, Region region, LooksMap looks) {
    Region searched = region.grow(1).intersect(intensity.region());
    Plane logs = intensity.copy(searched.grow(REACH - 1));
    for (int y = logs.top(); y < logs.bottom(); y++) {
      logOfPositive(logs.row(y));
    }
    Plane background = BACKGROUND.apply(logs, searched.grow(DISTANCE));
    Plane clutter = intensity.copy(region);
    Plane gates = looks.map(grade -> limits.get(grade).target);
    float[] levels = new float[searched.width()];
    for (int y = searched.y(); y < searched.y() + searched.height(); y++) {
      logs.read(searched.x(), y, levels);
      subtractCells(
          levels, gates.row(y / LooksMap.CELL), searched.x() - gates.left() * LooksMap.CELL);
      blankRow(clutter, background, levels, y, looks);
    }
    return clutter;
  }

  private static void subtractCells(float[] levels, float[] gates, int offset) {
    for (int i = 0; i < levels.length; i++) {
      levels[i] -= gates[(i + offset) / LooksMap.CELL];
    }
  }

  /** Blanks the targets of a row, given the log background under which each pixel is one. */
  private void blankRow(Plane clutter, Plane background, float[] levels, int y, LooksMap looks) {
    float[] above = background.row(y - DISTANCE);
    float[] below = background.row(y + DISTANCE);
    for (int i = 0; i < levels.length; i++) {
      // Nearly every pixel ends here: more directions are bright than a target may have.
      boolean explained = above[i] > levels[i] && below[i] > levels[i];
      if (!explained && !Float.isNaN(levels[i])) {
        int x = background.left() + DISTANCE + i;
        float floor = background(background, x, y);
        if (levels[i] > floor) {
          blank(clutter, x, y, FastMath.exp(floor + limits.get(looks.grade(x, y)).rim));
        }
      }
    }
  }

  /** Sets to NaN, in both planes, the pixels that speckle on the estimate cannot explain. */
  public void dropOutliers(Plane clutter, Plane estimate, LooksMap looks) {
    Plane ceilings = looks.map(grade -> limits.get(grade).outlier);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      int cellOffset = estimate.left() - ceilings.left() * LooksMap.CELL;
      int shift = estimate.left() - clutter.left();
      drop(clutter.row(y), shift, estimate.row(y), ceilings.row(y / LooksMap.CELL), cellOffset);
    }
  }

  private static void drop(
      float[] measured, int shift, float[] expected, float[] ceilings, int cellOffset) {
    for (int i = 0; i < expected.length; i++) {
      if (measured[i + shift] > ceilings[(i + cellOffset) / LooksMap.CELL] * expected[i]) {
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

  /** Returns the log background of a pixel, or NaN if it has no surroundings. */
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

  private static void blank(Plane clutter, int x, int y, float rim) {
    for (int i = 0; i < 9; i++) {
      if (clutter.getOrNaN(x + i % 3 - 1, y + i / 3 - 1) > rim) {
        clutter.set(x + i % 3 - 1, y + i / 3 - 1, Float.NaN);
      }
    }
  }
}
