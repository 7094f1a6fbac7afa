package org.sparsedespeckle.core.internal.details;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Means of noise along short straight lines in all directions, in their deviations. Immutable. */
final class Lines {
  private static final int DIRECTIONS = 16;

  /** A line has this many taps on either side of its centre, about a grain apart. */
  private static final int ARM = 3;

  private static final int STEP = 3;
  private static final int TAPS = 2 * ARM + 1;
  static final int REACH = ARM * STEP;

  /** The deviation of a line's mean in noise of deviation 1, averaged over the directions. */
  final float deviation;

  private final int[][] dx = new int[DIRECTIONS][TAPS];
  private final int[][] dy = new int[DIRECTIONS][TAPS];
  private final float[][] weights = new float[DIRECTIONS][TAPS];

  /** Prepares for noise of a given correlation. */
  Lines(Correlation correlation) {
    double sum = 0;
    for (int line = 0; line < DIRECTIONS; line++) {
      double angle = Math.PI * line / DIRECTIONS;
      for (int tap = 0; tap < TAPS; tap++) {
        dx[line][tap] = (int) Math.rint((tap - ARM) * STEP * StrictMath.cos(angle));
        dy[line][tap] = (int) Math.rint((tap - ARM) * STEP * StrictMath.sin(angle));
      }
      double variance = 0;
      for (int i = 0; i < TAPS * TAPS; i++) {
        variance +=
            correlation.at(
                dx[line][i / TAPS] - dx[line][i % TAPS], dy[line][i / TAPS] - dy[line][i % TAPS]);
      }
      Arrays.fill(weights[line], (float) (1 / Math.sqrt(variance)));
      sum += Math.sqrt(variance) / TAPS;
    }
    deviation = (float) (sum / DIRECTIONS);
  }

  /** Returns the arrays that {@link #measure} works in, for rows of a given length. */
  static float[][] scratch(int width) {
    float[][] scratch = new float[TAPS + 1][];
    Arrays.setAll(scratch, i -> new float[width]);
    return scratch;
  }

  /** Finds the highest and lowest line through each pixel of a row. The noise lacks no pixel. */
  void measure(Plane noise, int x, int y, float[] highest, float[] lowest, float[][] scratch) {
    Arrays.fill(highest, 0);
    Arrays.fill(lowest, 0);
    float[] sum = scratch[TAPS];
    for (int line = 0; line < DIRECTIONS; line++) {
      for (int tap = 0; tap < TAPS; tap++) {
        float[] row = noise.row(y + dy[line][tap]);
        System.arraycopy(row, x + dx[line][tap] - noise.left(), scratch[tap], 0, sum.length);
      }
      Rows.combine(sum, 0, weights[line], scratch, TAPS);
      Extremes.GREATEST.keep(highest, sum);
      Extremes.LEAST.keep(lowest, sum);
    }
  }
}
