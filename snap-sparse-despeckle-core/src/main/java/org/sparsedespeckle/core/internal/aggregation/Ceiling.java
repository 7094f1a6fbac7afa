package org.sparsedespeckle.core.internal.aggregation;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Keeps each pixel of an estimate from being brighter than every sample around it. Immutable. */
public final class Ceiling {
  /** Leaves room for the rounding of the way back to the band's unit. */
  private static final float UNDER = 1 - 4e-6f;

  private static final int WIDEST = 24;

  private final int across;
  private final int down;

  /** Looks over so many grains that speckle alone hardly ever stays under its mean in all. */
  public Ceiling(Correlation correlation) {
    across = (int) Math.min(Math.round(2 * correlation.grainX()), WIDEST);
    down = (int) Math.min(Math.round(2 * correlation.grainY()), WIDEST);
  }

  public int reach() {
    return Math.max(across, down);
  }

  /** Lowers the estimate where it is too high, unless no sample around is positive. */
  public void apply(Plane samples, Plane estimate) {
    float[] line = new float[estimate.width() + 2 * across];
    float[] shifted = new float[line.length];
    float[][] ring = new float[2 * down + 1][];
    Arrays.setAll(ring, i -> new float[line.length]);
    for (int y = estimate.top() - down; y < estimate.bottom() + down; y++) {
      float[] newest = ring[Math.floorMod(y, ring.length)];
      samples.read(estimate.left() - across, y, newest);
      clearGaps(newest);
      if (y >= estimate.top() + down) {
        Arrays.fill(line, 0);
        for (float[] row : ring) {
          raise(line, row);
        }
        // Each step doubles the run of columns that a value is the greatest of.
        for (int run = 1; run <= 2 * across; run *= 2) {
          int step = Math.min(run, 2 * across + 1 - run);
          System.arraycopy(line, step, shifted, 0, line.length - step);
          raise(line, shifted);
        }
        lower(estimate.row(y - down), line);
      }
    }
  }

  private static void clearGaps(float[] row) {
    for (int i = 0; i < row.length; i++) {
      if (Float.isNaN(row[i])) {
        row[i] = 0;
      }
    }
  }

  private static void raise(float[] greatest, float[] row) {
    for (int i = 0; i < greatest.length; i++) {
      greatest[i] = Math.max(greatest[i], row[i]);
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
