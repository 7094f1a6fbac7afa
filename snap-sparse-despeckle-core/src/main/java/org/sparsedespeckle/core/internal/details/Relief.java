package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/** The shape of an estimate within 5 by 5 pixels, as shares of its cube root. */
final class Relief {
  private static final int NEAR = 2;
  static final int REACH = 2 * NEAR;

  /** The planes hold fourth roots, which the JIT vectorises. */
  private static final float TO_CUBE_ROOT = 4f / 3;

  private final Region region;
  private final Plane roots;
  private final Plane least;
  private final Plane greatest;

  /** Measures a region of an estimate that covers {@link #REACH} around it. */
  Relief(Plane estimate, Region region) {
    this.region = region;
    roots = estimate.copy(region.grow(REACH));
    for (int y = roots.top(); y < roots.bottom(); y++) {
      Rows.root(roots.row(y));
      Rows.root(roots.row(y));
    }
    least = near(Extremes.LEAST, roots, region.grow(NEAR));
    greatest = near(Extremes.GREATEST, roots, region.grow(NEAR));
  }

  private static Plane near(Extremes extremes, Plane plane, Region region) {
    return extremes.of(plane, region, NEAR, NEAR, row -> {});
  }

  /**
   * Returns a multiple of how far narrow things stand out, up or down. It is 0 at a step or gap.
   */
  Plane standingOut(float factor) {
    Plane relief = near(Extremes.GREATEST, least, region);
    Plane closed = near(Extremes.LEAST, greatest, region);
    float[] own = new float[region.width()];
    for (int y = relief.top(); y < relief.bottom(); y++) {
      roots.read(region.x(), y, own);
      topHats(relief.row(y), closed.row(y), own, factor * TO_CUBE_ROOT);
      Rows.clearGaps(relief.row(y));
    }
    return relief;
  }

  private static void topHats(float[] opened, float[] closed, float[] own, float factor) {
    for (int i = 0; i < own.length; i++) {
      opened[i] = factor * (2 - (opened[i] + closed[i]) / own[i]);
    }
  }

  /** Fills a line with the height of the step that each pixel is near, or NaN near a gap. */
  void steepness(int x, int y, float[] line) {
    float[] low = new float[line.length];
    least.read(x, y, low);
    greatest.read(x, y, line);
    steps(line, low);
  }

  private static void steps(float[] high, float[] low) {
    for (int i = 0; i < high.length; i++) {
      high[i] = 2 * TO_CUBE_ROOT * (high[i] - low[i]) / (high[i] + low[i]);
    }
  }
}
