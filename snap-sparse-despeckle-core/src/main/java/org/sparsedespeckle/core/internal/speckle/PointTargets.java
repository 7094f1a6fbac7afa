package org.sparsedespeckle.core.internal.speckle;

import java.util.Arrays;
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

  /** How many of the eight directions may be bright too, as those along a ship are. */
  private static final int BRIGHT_DIRECTIONS = 1;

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
    Region around = searched.grow(DISTANCE);
    Plane background = BACKGROUND.apply(intensity, around, PointTargets::logOfPositive);
    Plane clutter = intensity.copy(region);
    Plane gates = looks.map(grade -> FastMath.exp(limits.get(grade).target));
    float[] scratch = new float[8];
    for (int y = searched.y(); y < searched.y() + searched.height(); y++) {
      float[] row = intensity.row(y);
      float[] gate = gates.row(y / LooksMap.CELL);
      float[][] probes = {background.row(y - DISTANCE), background.row(y + DISTANCE)};
      for (int x = searched.x(); x < searched.x() + searched.width(); x++) {
        float value = row[x - intensity.left()];
        float level = FastMath.log(value / gate[x / LooksMap.CELL - gates.left()]);
        int i = x - around.x();
        // Nearly every pixel ends here: three directions are bright enough to explain it.
        if (probes[0][i] > level && probes[1][i] > level && probes[0][i + DISTANCE] > level) {
          continue;
        }
        if (value > 0) {
          float floor = background(background, x, y, scratch);
          if (level > floor) {
            blank(clutter, x, y, FastMath.exp(floor + limits.get(looks.grade(x, y)).rim));
          }
        }
      }
    }
    return clutter;
  }

  /** Sets to NaN, in both planes, the pixels that speckle on the estimate cannot explain. */
  public void dropOutliers(Plane clutter, Plane estimate, LooksMap looks) {
    Plane ceilings = looks.map(grade -> limits.get(grade).outlier);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      float[] measured = clutter.row(y);
      float[] expected = estimate.row(y);
      float[] ceiling = ceilings.row(y / LooksMap.CELL);
      int shift = estimate.left() - clutter.left();
      for (int i = 0; i < expected.length; i++) {
        int cell = (estimate.left() + i) / LooksMap.CELL - ceilings.left();
        if (measured[i + shift] > ceiling[cell] * expected[i]) {
          measured[i + shift] = Float.NaN;
          expected[i] = Float.NaN;
        }
      }
    }
  }

  private static void logOfPositive(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] > 0 ? FastMath.log(row[i]) : Float.NaN;
    }
  }

  /** Returns the log background of a pixel, or NaN if it has no surroundings. */
  private static float background(Plane means, int x, int y, float[] levels) {
    int count = 0;
    for (int i = 0; i < 9; i++) {
      float level = means.get(x + (i % 3 - 1) * DISTANCE, y + (i / 3 - 1) * DISTANCE);
      if (i != 4 && !Float.isNaN(level)) {
        levels[count++] = level;
      }
    }
    Arrays.sort(levels, 0, count);
    // Beside no-data, the few directions that are left must all be dark.
    int spared = count == levels.length ? BRIGHT_DIRECTIONS : 0;
    return count == 0 ? Float.NaN : levels[count - 1 - spared];
  }

  private static void blank(Plane clutter, int x, int y, float rim) {
    for (int i = 0; i < 9; i++) {
      if (clutter.getOrNaN(x + i % 3 - 1, y + i / 3 - 1) > rim) {
        clutter.set(x + i % 3 - 1, y + i / 3 - 1, Float.NaN);
      }
    }
  }
}
