package org.sparsedespeckle.core.internal.joint;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/** What all weighted averages over neighbours share: of bands, and of a matrix's elements. */
public final class Sweeps {
  /** Stands for a missing pixel. It is so far from every logarithm that no branch is needed. */
  public static final float MISSING = 1e6f;

  private Sweeps() {}

  /**
   * Changes planes of one region in place. A row is replaced only when no later one needs it.
   *
   * @param delay how many rows above its own a row's changes depend on
   * @param changes gives what to add to a row of each plane
   */
  public static void apply(
      List<Plane> planes, int delay, IntFunction<float[][]> changes, Runnable check) {
    Plane first = planes.get(0);
    Deque<float[][]> pending = new ArrayDeque<>();
    for (int y = first.top(); y < first.bottom() + delay; y++) {
      check.run();
      if (y < first.bottom()) {
        pending.add(changes.apply(y));
      }
      if (y - delay >= first.top()) {
        float[][] rows = pending.remove();
        for (int i = 0; i < rows.length; i++) {
          Rows.add(planes.get(i).row(y - delay), 1, rows[i]);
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

  /**
   * Turns sums of squares into weights by a Student's law.
   *
   * @param total what each sum is a sum over. Where that is nothing, so is the weight.
   */
  public static void fall(float[] sums, float[] total) {
    for (int i = 0; i < sums.length; i++) {
      float root = total[i] / (total[i] + sums[i] + 1e-6f);
      sums[i] = root * root * (root * root);
    }
  }
}
