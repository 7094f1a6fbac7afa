package org.sparsedespeckle.core.internal.details;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/**
 * Gives back thin lines. A few blurred taps in each of some directions find them cheaply, and a
 * {@link Stroke} then measures them in full, which a blur would not along a diagonal. Immutable.
 */
final class Lines {
  private static final int DIRECTIONS = 16;

  /** The strokes have this many directions for each of those. */
  private static final int FINER = 3;

  /** A line has this many taps on either side of its centre, about a grain apart. */
  private static final int ARM = 3;

  private static final int STEP = 3;
  private static final int TAPS = 2 * ARM + 1;

  /** Widens the taps, so that they meet a line that lies between two directions. */
  private static final Blur PEN = Blur.gaussian(0.5);

  static final int HALO = ARM * STEP + PEN.radius();

  /** The evidence at which a line is half believed, at four looks or more. */
  private static final float BRIGHT = 4.8f;

  private static final float DARK = 4.6f;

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

  private final Stroke[] strokes = new Stroke[FINER * DIRECTIONS];

  Lines(Correlation correlation) {
    Arrays.setAll(strokes, i -> new Stroke(Math.PI * i / strokes.length, ARM * STEP, correlation));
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

  /** Adds the lines to the result. */
  void restore(DetailPlanes planes) {
    Region region = planes.region();
    Plane blurred =
        PEN.apply(planes.evidence(), region.grow(ARM * STEP), row -> Rows.limit(row, WILD));
    Plane evidence = tame(planes.evidence(), region);
    Plane residual = tame(planes.residual(), region);
    float[][] taps = new float[TAPS][region.width()];
    float[][] sums = new float[DIRECTIONS][region.width()];
    float[] highest = new float[region.width()];
    float[] lowest = new float[region.width()];
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      Arrays.fill(highest, 0);
      Arrays.fill(lowest, 0);
      for (int line = 0; line < DIRECTIONS; line++) {
        for (int tap = 0; tap < TAPS; tap++) {
          int from = region.x() + dx[line][tap] - blurred.left();
          System.arraycopy(blurred.row(y + dy[line][tap]), from, taps[tap], 0, region.width());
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
        give(planes, evidence, residual, region.x() + i, y, line, bright ? 1 : -1);
      }
    }
  }

  /** Returns deviations within an arm of a region. None is wild, and a gap is no evidence. */
  private static Plane tame(Plane deviations, Region region) {
    Plane tamed = deviations.copy(region.grow(ARM * STEP));
    for (int y = tamed.top(); y < tamed.bottom(); y++) {
      Rows.limit(tamed.row(y), WILD);
      Rows.clearGaps(tamed.row(y));
    }
    return tamed;
  }

  /**
   * Measures a line that was found, along the best of the strokes near its direction.
   *
   * @param sign 1 for a bright line, and -1 for a dark one
   */
  private void give(
      DetailPlanes planes, Plane evidence, Plane residual, int x, int y, int line, int sign) {
    Stroke best = strokes[FINER * line];
    float most = 0;
    for (int turn = -FINER / 2; turn <= FINER / 2; turn++) {
      Stroke stroke = strokes[Math.floorMod(FINER * line + turn, strokes.length)];
      float found = sign * stroke.mean(evidence, x, y) / stroke.error();
      if (found > most) {
        most = found;
        best = stroke;
      }
    }
    float rest = best.mean(residual, x, y);
    if (sign > 0) {
      float needed = BRIGHT + BRIGHT_CAUTION * planes.roughness(x, y);
      planes.raise(x, y, Deviations.belief(most - needed), rest, best.error());
    } else {
      float needed = DARK + DARK_CAUTION * planes.roughness(x, y);
      planes.lower(x, y, Deviations.belief(most - needed), rest, best.error());
    }
  }
}
