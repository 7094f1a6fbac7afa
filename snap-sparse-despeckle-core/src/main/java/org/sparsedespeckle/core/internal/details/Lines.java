package org.sparsedespeckle.core.internal.details;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Gives back thin lines, from means along short straight ones in all directions. Immutable. */
final class Lines {
  private static final int DIRECTIONS = 16;

  /** A line has this many taps on either side of its centre, about a grain apart. */
  private static final int ARM = 3;

  private static final int STEP = 3;
  private static final int TAPS = 2 * ARM + 1;

  /** Joins the taps up, so that a line is not dotted. */
  private static final Blur PEN = Blur.gaussian(0.5);

  static final int REACH = ARM * STEP + PEN.reach();

  /** The evidence at which a line is half believed, at four looks or more. */
  private static final float BRIGHT = 4.7f;

  private static final float DARK = 4.5f;

  /**
   * What that grows by with the speckle's roughness, in which a false line would stand out more.
   */
  private static final float BRIGHT_CAUTION = 13;

  private static final float DARK_CAUTION = 3;

  /** A sample further off than this is no evidence for a whole line. */
  private static final float WILD = 3;

  private final int[][] dx = new int[DIRECTIONS][TAPS];
  private final int[][] dy = new int[DIRECTIONS][TAPS];

  /** For each direction, the weights that make the sum of unit noise unit noise. */
  private final float[][] weights = new float[DIRECTIONS][TAPS];

  Lines(Correlation correlation) {
    for (int line = 0; line < DIRECTIONS; line++) {
      double angle = Math.PI * line / DIRECTIONS;
      for (int tap = 0; tap < TAPS; tap++) {
        dx[line][tap] = (int) Math.rint((tap - ARM) * STEP * StrictMath.cos(angle));
        dy[line][tap] = (int) Math.rint((tap - ARM) * STEP * StrictMath.sin(angle));
      }
      double variance = 0;
      for (int lag = 1 - TAPS; lag < TAPS; lag++) {
        int tap = Math.abs(lag);
        variance +=
            (TAPS - tap)
                * Deviations.covariance(
                    PEN, correlation, dx[line][tap] - dx[line][0], dy[line][tap] - dy[line][0]);
      }
      Arrays.fill(weights[line], (float) (1 / Math.sqrt(variance)));
    }
  }

  /** Adds the lines to a draft. */
  void restore(Draft draft) {
    Region region = draft.region();
    Plane evidence = tame(draft.evidence(), region);
    Plane residual = tame(draft.residual(), region);
    float[][] taps = new float[TAPS][region.width()];
    float[][] sums = new float[DIRECTIONS][region.width()];
    float[] highest = new float[region.width()];
    float[] lowest = new float[region.width()];
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      Arrays.fill(highest, 0);
      Arrays.fill(lowest, 0);
      for (int line = 0; line < DIRECTIONS; line++) {
        for (int tap = 0; tap < TAPS; tap++) {
          int from = region.x() + dx[line][tap] - evidence.left();
          System.arraycopy(evidence.row(y + dy[line][tap]), from, taps[tap], 0, region.width());
        }
        Rows.combine(sums[line], 0, weights[line], taps, TAPS);
        Extremes.GREATEST.keep(highest, sums[line]);
        Extremes.LEAST.keep(lowest, sums[line]);
      }
      for (int i = 0;
          (i = Blobs.nextSuspect(highest, BRIGHT, lowest, DARK, i)) < highest.length;
          i++) {
        boolean bright = highest[i] - BRIGHT > -lowest[i] - DARK;
        float best = bright ? highest[i] : lowest[i];
        int line = 0;
        while (sums[line][i] != best) {
          line++;
        }
        give(draft, residual, region.x() + i, y, line, best);
      }
    }
  }

  private static Plane tame(Plane deviations, Region region) {
    return PEN.apply(deviations, region.grow(ARM * STEP), row -> Rows.limit(row, WILD));
  }

  private void give(Draft draft, Plane residual, int x, int y, int line, float evidence) {
    float sum = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      sum += residual.get(x + dx[line][tap], y + dy[line][tap]);
    }
    float error = 1 / (TAPS * weights[line][0]);
    if (evidence > 0) {
      draft.raise(
          x,
          y,
          Deviations.belief(evidence - BRIGHT - BRIGHT_CAUTION * draft.roughness(x, y)),
          sum / TAPS,
          error);
    } else {
      draft.lower(
          x,
          y,
          Deviations.belief(-evidence - DARK - DARK_CAUTION * draft.roughness(x, y)),
          sum / TAPS,
          error);
    }
  }
}
