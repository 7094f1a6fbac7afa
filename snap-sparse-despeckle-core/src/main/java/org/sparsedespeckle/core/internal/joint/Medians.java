package org.sparsedespeckle.core.internal.joint;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Extremes;

/** The middle value in each column of some rows. */
final class Medians {
  /** Larger stacks take the median of the medians of groups, in time that is linear in the rows. */
  private static final int GROUP = 9;

  private Medians() {}

  /**
   * Returns the median of the values that are not NaN, or NaN without one. Of two in the middle it
   * takes the lower, since what comes and goes in radar images is mostly bright.
   */
  static float[] lower(float[][] rows) {
    if (rows.length > GROUP) {
      float[][] medians = new float[(rows.length + GROUP - 1) / GROUP][];
      Arrays.setAll(
          medians,
          i ->
              lower(
                  Arrays.copyOfRange(
                      rows,
                      i * rows.length / medians.length,
                      (i + 1) * rows.length / medians.length)));
      return lower(medians);
    }
    int[] counts = new int[rows[0].length];
    float[][] sorted = new float[rows.length][];
    float[] lesser = new float[counts.length];
    for (int k = 0; k < rows.length; k++) {
      sorted[k] = present(rows[k], counts);
      for (int j = k; j > 0; j--) {
        System.arraycopy(sorted[j - 1], 0, lesser, 0, lesser.length);
        Extremes.LEAST.keep(sorted[j - 1], sorted[j]);
        Extremes.GREATEST.keep(sorted[j], lesser);
      }
    }
    for (int i = 0; i < counts.length; i++) {
      lesser[i] = counts[i] == 0 ? Float.NaN : sorted[(counts[i] - 1) / 2][i];
    }
    return lesser;
  }

  /** Counts the values of a row, and returns a copy in which the missing ones sort last. */
  private static float[] present(float[] row, int[] counts) {
    float[] copy = row.clone();
    for (int i = 0; i < copy.length; i++) {
      if (Float.isNaN(copy[i])) {
        copy[i] = Float.MAX_VALUE;
      } else {
        counts[i]++;
      }
    }
    return copy;
  }
}
