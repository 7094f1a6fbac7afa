package org.sparsedespeckle.core.internal.averaging;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.sparsedespeckle.core.internal.raster.Plane;

/** What all weighted averages over neighbours share: of bands, and of a matrix's elements. */
public final class NeighbourRows {
  /** Stands for a missing pixel. It is so far from every logarithm that no branch is needed. */
  public static final float MISSING = 1e6f;

  private NeighbourRows() {}

  /**
   * Changes planes of one region in place. A row is replaced only when no later one needs it.
   *
   * @param delay how many rows above its own a new row depends on
   * @param rows gives a new row for each plane
   */
  public static void apply(
      List<Plane> planes, int delay, IntFunction<float[][]> rows, Runnable check) {
    Plane first = planes.get(0);
    Deque<float[][]> pending = new ArrayDeque<>();
    for (int y = first.top(); y < first.bottom() + delay; y++) {
      check.run();
      if (y < first.bottom()) {
        pending.add(rows.apply(y));
      }
      if (y - delay >= first.top()) {
        float[][] ready = pending.remove();
        for (int i = 0; i < ready.length; i++) {
          System.arraycopy(ready[i], 0, planes.get(i).row(y - delay), 0, first.width());
        }
      }
    }
  }

  /** Copies a row from so many pixels further right, with {@link #MISSING} beyond its ends. */
  public static void shifted(float[] row, int dx, float[] out) {
    int width = row.length;
    int length = Math.max(width - Math.abs(dx), 0);
    Arrays.fill(out, dx < 0 ? 0 : length, dx < 0 ? width - length : width, MISSING);
    if (length > 0) {
      System.arraycopy(row, Math.max(dx, 0), out, Math.max(-dx, 0), length);
    }
  }

  /** Replaces {@link #MISSING} by NaN, which is what all other steps take for a gap. */
  public static void restoreGaps(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] < MISSING / 2 ? row[i] : Float.NaN;
    }
  }
}
