package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/** Turns ratios of intensity into deviations of their cube root, which is nearly Gaussian. */
final class Deviations {
  private static final Grid CELLS = Grid.PIXELS.times(LooksMap.CELL);

  /** Ratios are held within this factor of 1, which is far beyond any speckle. */
  private static final float WILDEST = 1e4f;

  /** The spread at four looks. */
  static final float FOUR_LOOKS = 0.17f;

  /** The mean of the speckle's cube root, and its deviation over that mean. */
  record Law(float mean, float spread) {
    static Law of(double looks) {
      GammaLaw law = new GammaLaw(looks);
      return new Law(
          (float) law.mean(t -> StrictMath.exp(t * SpeckleStatistics.POWER)),
          (float) Math.sqrt(law.variation(SpeckleStatistics.POWER)));
    }
  }

  private final Plane means;
  private final Plane spreads;

  Deviations(ByLooks<Law> laws, LooksMap looks) {
    means = looks.map(grade -> laws.get(grade).mean);
    spreads = looks.map(grade -> laws.get(grade).spread);
  }

  /** Returns the relative deviation of the speckle's cube root on a region. Rows are shared. */
  Plane spread(Region region) {
    return CELLS.repeated(spreads, region);
  }

  /** Returns how far samples lie from the fourth power of a plane, with 0 where one is missing. */
  Plane of(Plane samples, Plane roots, Region region) {
    Plane mean = CELLS.repeated(means, region);
    Plane spread = spread(region);
    Plane deviations = samples.copy(region);
    float[] line = new float[region.width()];
    for (int y = deviations.top(); y < deviations.bottom(); y++) {
      float[] row = deviations.row(y);
      roots.read(region.x(), y, line);
      Rows.multiply(line, line);
      Rows.multiply(line, line);
      Rows.divide(row, line);
      Rows.limit(row, WILDEST);
      cubeRoot(row, line);
      Rows.divide(row, mean.row(y));
      Rows.shift(row, -1);
      Rows.divide(row, spread.row(y));
      Rows.clearGaps(row);
    }
    return deviations;
  }

  /** Takes one step of Newton's from a mean of two roots, all of which the JIT vectorises. */
  private static void cubeRoot(float[] row, float[] scratch) {
    System.arraycopy(row, 0, scratch, 0, row.length);
    Rows.root(scratch);
    for (int i = 0; i < row.length; i++) {
      float half = scratch[i];
      float guess = (half + 2 * (float) Math.sqrt(half)) * (1f / 3) + 1e-6f;
      row[i] = (2 * guess + half * half / (guess * guess)) * (1f / 3);
    }
  }

  /** Returns the variance that a blur leaves of unit noise, or the covariance over a step. */
  static double covariance(Blur blur, Correlation correlation, int dx, int dy) {
    double sum = 0;
    for (int j = -2 * blur.radius(); j <= 2 * blur.radius(); j++) {
      for (int i = -2 * blur.radius(); i <= 2 * blur.radius(); i++) {
        sum += blur.overlap(i) * blur.overlap(j) * correlation.at(dx + i, dy + j);
      }
    }
    return sum;
  }

  /** Returns a belief from 0 to 1, which is a half where the evidence just suffices. */
  static float belief(float surplus) {
    return surplus <= -RANGE ? 0 : surplus >= RANGE ? 1 : smooth(0.5f + surplus * (0.5f / RANGE));
  }

  /** Belief grows from nothing to certainty over twice this many deviations. */
  static final float RANGE = 1.5f;

  private static float smooth(float share) {
    return share * share * (3 - 2 * share);
  }
}
