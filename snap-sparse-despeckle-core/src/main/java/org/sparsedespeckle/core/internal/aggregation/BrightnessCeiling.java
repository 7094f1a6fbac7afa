package org.sparsedespeckle.core.internal.aggregation;

import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Keeps each pixel of an estimate from being brighter than every sample around it. Immutable. */
public final class BrightnessCeiling {
  /** Leaves room for the rounding of the way back to the band's unit. */
  private static final float UNDER = 1 - 4e-6f;

  private static final int WIDEST = 24;

  private final int across;
  private final int down;

  /** Looks over so many grains that speckle alone hardly ever stays under its mean in all. */
  public BrightnessCeiling(Correlation correlation) {
    across = (int) Math.min(Math.round(2 * correlation.grainX()), WIDEST);
    down = (int) Math.min(Math.round(2 * correlation.grainY()), WIDEST);
  }

  /** Lowers the estimate where it is too high, unless no sample around is positive. */
  public void apply(Plane samples, Plane estimate) {
    Plane greatest =
        Extremes.GREATEST.of(samples, estimate.region(), across, down, Rows::clearGaps);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      lower(estimate.row(y), greatest.row(y));
    }
  }

  private static void lower(float[] row, float[] greatest) {
    for (int i = 0; i < row.length; i++) {
      if (row[i] > UNDER * greatest[i] && greatest[i] > 0) {
        row[i] = UNDER * greatest[i];
      }
    }
  }
}
