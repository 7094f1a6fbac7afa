package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Finds blobs of about 3 by 3 pixels, such as boats and ponds, in noise and relief. Immutable. */
final class Blobs {
  private static final Blur SHAPE = Blur.gaussian(1);
  private static final int ARM = SHAPE.reach();
  static final int REACH = 2 * ARM;

  /**
   * The evidence from which a blob is believed, wholly from a quarter of a deviation more. Chosen
   * on simulated GRD speckle, for no more than a few false boats on a megapixel of flat sea.
   */
  private static final float DARK = 4.8f;

  private static final float BRIGHT = 4.9f;
  private static final float SUDDEN = 4;

  /** Belief in a blob's centre is spread in its shape, and multiplied by this to cover its rim. */
  private static final float RIM = 6;

  /** One over the deviation that unit noise has after the blur. */
  private final float gain;

  Blobs(Correlation correlation) {
    double variance = 0;
    for (int dy = -REACH; dy <= REACH; dy++) {
      for (int dx = -REACH; dx <= REACH; dx++) {
        variance += SHAPE.overlap(dx) * SHAPE.overlap(dy) * correlation.at(dx, dy);
      }
    }
    gain = (float) (1 / Math.sqrt(variance));
  }

  /** Returns how far, from 0 up, each pixel of a region belongs to a blob. */
  Plane belief(Plane noise, Plane relief, Region region) {
    Plane means = SHAPE.apply(noise, region.grow(ARM));
    Plane belief = new Plane(region);
    float suspect = (DARK - FaintDetails.MOST_RELIEF) / gain;
    for (int y = means.top(); y < means.bottom(); y++) {
      float[] row = means.row(y);
      for (int i = 0; (i = nextBeyond(row, suspect, i)) < row.length; i++) {
        weigh(gain * row[i], relief, means.left() + i, y, belief);
      }
    }
    return belief;
  }

  private static int nextBeyond(float[] row, float limit, int from) {
    int i = from;
    while (i < row.length && Math.abs(row[i]) <= limit) {
      i++;
    }
    return i;
  }

  /** Adds the relief to the noise's evidence at a pixel, and spreads what belief that gives. */
  private void weigh(float noise, Plane relief, int x, int y, Plane belief) {
    // Nearly every suspect ends here: twice the relief at its centre would not be enough.
    if (Math.abs(noise + 2 * gain * relief.get(x, y)) < DARK) {
      return;
    }
    float kept = 0;
    for (int dy = -ARM; dy <= ARM; dy++) {
      for (int dx = -ARM; dx <= ARM; dx++) {
        kept += SHAPE.weight(dx) * SHAPE.weight(dy) * relief.get(x + dx, y + dy);
      }
    }
    float most = FaintDetails.MOST_RELIEF;
    float evidence = noise + Math.max(-most, Math.min(gain * kept, most));
    float sure = Math.min(SUDDEN * Math.max(evidence - BRIGHT, -evidence - DARK), 1);
    if (sure > 0) {
      spread(RIM * sure, x, y, belief);
    }
  }

  private static void spread(float amount, int x, int y, Plane belief) {
    Region near = new Region(x, y, 1, 1).grow(ARM).intersect(belief.region());
    for (int row = near.y(); row < near.y() + near.height(); row++) {
      for (int column = near.x(); column < near.x() + near.width(); column++) {
        float share = SHAPE.weight(column - x) * SHAPE.weight(row - y);
        belief.set(column, row, belief.get(column, row) + amount * share);
      }
    }
  }
}
