package org.sparsedespeckle.core.internal.samples;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Tells dark water from fill in a band whose noise removal left zeros.
 *
 * <p>There chance alone gives the short runs and squares that {@link Fill} takes for no-data. Such
 * zeros are measurements if small values lie around them. Only a run or square of many grains, or
 * one beside ordinary speckle, stays fill.
 *
 * @param run the shortest run of zeros that is fill whatever surrounds it
 * @param small the intensity under which a value is small
 */
public record DarkZeros(int run, float small) {
  /** Serves to look for a noise floor, before anything is known of it. */
  public static final DarkZeros ANY = new DarkZeros(32, Float.POSITIVE_INFINITY);

  private static final Blur AROUND = Blur.exponential(4, 12);

  /** Ground at four times the floor has about this share of its samples under the floor. */
  private static final float SOME = 0.15f;

  /** Returns the rule for a floor, and for a grain in pixels. */
  public static DarkZeros of(float floor, double grain) {
    return new DarkZeros((int) Math.max(ANY.run, Math.min(16 * grain, 4 * ANY.run)), floor);
  }

  /** Returns how far around a zero the rule looks. */
  public int reach() {
    return run + side();
  }

  private int side() {
    return 3 * run / 8;
  }

  /** Puts the dark zeros of some samples back into their intensity, which lacks all fill. */
  public void restore(Plane samples, Plane intensity) {
    Region region = intensity.region();
    boolean[] fill = Fill.solid(samples, run, side());
    Plane dark = AROUND.apply(intensity, region, this::markSmall);
    for (int y = intensity.top(); y < intensity.bottom(); y++) {
      for (int x = intensity.left(); x < intensity.right(); x++) {
        if (samples.get(x, y) == 0
            && !fill[(y - samples.top()) * samples.width() + x - samples.left()]
            && dark.get(x, y) >= SOME) {
          intensity.set(x, y, 0);
        }
      }
    }
  }

  private void markSmall(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = (row[i] < small ? 1 : 0) + 0 * row[i];
    }
  }
}
