package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Darkens the water along a stark shore, which the coder lights up by mixing in the bank. A pixel
 * goes no lower than the darkest estimate near it, so no hole can open.
 */
final class Shores {
  private static final int RADIUS = 2;

  /** The deviations under its estimate at which a sample is half taken for water. */
  private static final float DARKER = 1;

  /**
   * A step counts from this many deviations, about 6 dB at four looks, and fully from twice that.
   * Fainter speckle needs as high a step.
   */
  private static final float STARK = 2.5f;

  /** The share of a step that counts. In white speckle the coder mixes in no bank. */
  private final float share;

  Shores(float correlated) {
    share = correlated;
  }

  /** Sharpens the shores in the result. */
  void restore(DetailPlanes planes) {
    Region region = planes.region();
    Plane least = Extremes.LEAST.of(planes.coded(), region, RADIUS, RADIUS, row -> {});
    Plane steps = Extremes.GREATEST.of(planes.background(), region, RADIUS, RADIUS, row -> {});
    for (int y = steps.top(); y < steps.bottom(); y++) {
      float[] row = steps.row(y);
      starkness(row, least.row(y), planes.spread().row(y));
      for (int i = 0; i < row.length; i++) {
        if (row[i] > 0) {
          int x = region.x() + i;
          float own = planes.residual().get(x, y);
          float before = planes.result().get(x, y);
          planes.lower(
              x, y, Math.min(row[i], 1) * Deviations.belief(2 * (-own - DARKER)), own, 0.5f);
          planes
              .result()
              .set(x, y, Math.max(planes.result().get(x, y), Math.min(before, least.get(x, y))));
        }
      }
    }
  }

  private void starkness(float[] high, float[] low, float[] spread) {
    for (int i = 0; i < high.length; i++) {
      float step = 2 * (high[i] - low[i]) / (high[i] + low[i]) / FaintDetails.TO_FOURTH_ROOT;
      high[i] = share * step / (STARK * Math.max(spread[i], Deviations.FOUR_LOOKS)) - 1;
    }
  }
}
