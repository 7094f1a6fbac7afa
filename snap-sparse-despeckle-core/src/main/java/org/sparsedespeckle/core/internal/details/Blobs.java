package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Gives back blobs of a few pixels, such as boats and ponds. Immutable. */
final class Blobs {
  private static final Blur SHAPE = Blur.gaussian(1.1);
  private static final int ARM = SHAPE.radius();
  static final int HALO = 2 * ARM;

  /**
   * The evidence at which a blob is half believed, at four looks or more. A megapixel of speckle
   * has a few peaks of that height.
   */
  private static final float BRIGHT = 4.8f;

  private static final float DARK = 5;

  /**
   * What a bright blob needs more with the speckle's roughness: 3 deviations at one look, where a
   * false one would be 12 dB high, and where slight texture makes such samples common.
   */
  private static final float CAUTION = 16.5f;

  /** The evidence at which half of a {@link DetailPlanes#hint} is given, whatever the looks. */
  private static final float HINTED = 4.5f;

  /** How much faster than other beliefs a hint grows, and belief in a bright blob. */
  private static final float HINT_RATE = 2.2f;

  private static final float BRIGHT_RATE = 1.4f;

  /** A belief at the usual rate would start where the first of those two does. */
  private static final float FIRST =
      Deviations.RANGE
          + Math.min(
              HINTED - Deviations.RANGE / HINT_RATE, BRIGHT - Deviations.RANGE / BRIGHT_RATE);

  /** A bright blob's mean counts this much less than its peak, which is the better detector. */
  private static final float MEAN_DISCOUNT = 1.2f;

  /** Belief in a centre is spread in the blob's shape, and multiplied by this to cover its rim. */
  private static final float RIM = 3;

  private static final float NEGLIGIBLE = 0.02f;

  /** The deviations at which a pixel of the rim half belongs to a bright blob. */
  private static final float BELONGING = 2;

  /** The deviation that unit noise has after the blur. */
  private final float blurred;

  Blobs(Correlation correlation) {
    blurred = (float) Math.sqrt(Deviations.covariance(SHAPE, correlation, 0, 0));
  }

  /** Adds the blobs to the result. */
  void restore(DetailPlanes planes) {
    Region near = planes.region().grow(ARM);
    Plane means = SHAPE.apply(planes.evidence(), near);
    Plane rests = SHAPE.apply(planes.residual(), near);
    Plane rims = new Plane(near.grow(ARM));
    float[] wide = new float[near.width()];
    float[] peaks = new float[near.width()];
    for (int y = near.y(); y < near.y() + near.height(); y++) {
      float[] row = means.row(y);
      planes.evidence().read(near.x(), y, peaks);
      Rows.scale(row, 1 / blurred, row);
      System.arraycopy(row, 0, wide, 0, row.length);
      Rows.shift(wide, -MEAN_DISCOUNT);
      Extremes.GREATEST.keep(peaks, wide);
      for (int i = 0; (i = nextSuspect(peaks, FIRST, row, DARK, i)) < row.length; i++) {
        planes.hint(near.x() + i, y, Deviations.belief(HINT_RATE * (peaks[i] - HINTED)));
        float needed = BRIGHT + CAUTION * planes.roughness(near.x() + i, y);
        float belief =
            Deviations.belief(BRIGHT_RATE * (peaks[i] - needed))
                - Deviations.belief(-row[i] - DARK);
        spread(belief, near.x() + i, y, rims);
        give(planes, rests, near.x() + i, y, belief);
      }
    }
    float[] row = new float[planes.region().width()];
    for (int y = near.y() + ARM; y < near.y() + near.height() - ARM; y++) {
      rims.read(near.x() + ARM, y, row);
      Rows.scale(row, RIM, row);
      Rows.limit(row, 1);
      giveRims(planes, rests, near.x() + ARM, y, row);
    }
  }

  private void giveRims(DetailPlanes planes, Plane rests, int left, int y, float[] beliefs) {
    for (int i = 0; i < beliefs.length; i++) {
      if (Math.abs(beliefs[i]) > NEGLIGIBLE) {
        float belonging =
            beliefs[i] > 0 ? Deviations.belief(planes.evidence().get(left + i, y) - BELONGING) : 1;
        give(planes, rests, left + i, y, beliefs[i] * belonging);
      }
    }
  }

  /** Returns the next index at which belief in a bright or a dark thing starts. */
  static int nextSuspect(float[] highs, float bright, float[] lows, float dark, int from) {
    int i = from;
    while (i < highs.length
        && highs[i] <= bright - Deviations.RANGE
        && -lows[i] <= dark - Deviations.RANGE) {
      i++;
    }
    return i;
  }

  /** A bright blob gets its samples. A dark one gets their mean, since a dark sample is a hole. */
  private void give(DetailPlanes planes, Plane rests, int x, int y, float belief) {
    if (belief > 0) {
      planes.raise(x, y, belief, planes.residual().get(x, y), 1);
    } else if (belief < 0) {
      planes.lower(x, y, -belief, rests.get(x, y), blurred);
    }
  }

  /** Adds a belief's square, in the blob's shape, to a plane that reaches that far. */
  private static void spread(float belief, int x, int y, Plane rims) {
    float amount = belief * Math.abs(belief);
    for (int dy = -ARM; dy <= ARM && amount != 0; dy++) {
      float[] row = rims.row(y + dy);
      float share = amount * SHAPE.weight(dy);
      for (int dx = -ARM; dx <= ARM; dx++) {
        row[x + dx - rims.left()] += share * SHAPE.weight(dx);
      }
    }
  }
}
