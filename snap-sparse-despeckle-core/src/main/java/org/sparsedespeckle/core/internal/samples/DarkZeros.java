package org.sparsedespeckle.core.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Tells dark water from fill in a band whose noise removal left zeros.
 *
 * <p>There chance alone gives the short runs and squares that {@link Fill} takes for no-data. Such
 * zeros are measurements if small values lie around them. Only a strip or square of many grains, or
 * one beside ordinary speckle, stays fill.
 *
 * @param length that of the smallest strip of zeros that is fill whatever surrounds it
 * @param breadth that of the same strip
 * @param side that of the smallest such square
 * @param small the intensity under which a value is small
 * @param some the share of the values around a zero that must be small
 */
public record DarkZeros(int length, int breadth, int side, float small, float some) {
  /** Serves to look for a noise floor, before anything is known of it. */
  public static final DarkZeros ANY = new DarkZeros(32, 1, 12, Float.POSITIVE_INFINITY, 0);

  private static final Blur AROUND = Blur.exponential(4, 12);

  /** Ground at four times the floor has about this share of its samples under the floor. */
  private static final float SOME = 0.15f;

  /**
   * Chance makes so many grains zero at once about once in a megapixel, at this log probability.
   */
  private static final double RARE = -15;

  private static final int FEWEST_GRAINS = 16;
  private static final int LONGEST = 128;

  /** The side of the blocks in which zeros are counted. */
  private static final int BLOCK = 32;

  /**
   * Returns the rule for a floor, and for a grain in pixels. The more of the darkest ground is zero
   * in some windows of samples, the more grains it takes to rule out chance.
   */
  public static DarkZeros of(float floor, double grain, List<Plane> windows) {
    double lost = lost(windows);
    double grains = Math.max(RARE / StrictMath.log(lost), FEWEST_GRAINS);
    int length = (int) Math.max(ANY.length, Math.min(grains * grain, LONGEST));
    return new DarkZeros(
        length,
        1 + (int) Math.max(Math.min((grains * grain / length - 1) * grain, ANY.side), 0),
        (int) Math.max(ANY.side, Math.min(1.5 * Math.sqrt(grains) * grain, LONGEST / 2.0)),
        floor,
        (float) Math.min(SOME, (1 - lost) * (1 - lost)));
  }

  /** Returns a high share of zeros among the blocks that have values in all four quarters. */
  private static double lost(List<Plane> windows) {
    List<Double> shares = new ArrayList<>(List.of(0.0));
    for (Plane window : windows) {
      for (int y = window.top(); y + BLOCK <= window.bottom(); y += BLOCK / 2) {
        for (int x = window.left(); x + BLOCK <= window.right(); x += BLOCK / 2) {
          double[] quarters = new double[4];
          for (int i = 0; i < BLOCK * BLOCK; i++) {
            int quarter = 2 * i / (BLOCK * BLOCK) * 2 + 2 * (i % BLOCK) / BLOCK;
            quarters[quarter] += window.get(x + i % BLOCK, y + i / BLOCK) == 0 ? 1 : 0;
          }
          if (Arrays.stream(quarters).allMatch(zeros -> zeros > 0 && 4 * zeros < BLOCK * BLOCK)) {
            shares.add(Arrays.stream(quarters).sum() / (BLOCK * BLOCK));
          }
        }
      }
    }
    Collections.sort(shares);
    return shares.get(9 * shares.size() / 10);
  }

  /** Returns how far around a zero the rule looks. */
  public int halo() {
    return Math.max(length, side);
  }

  /** Puts the dark zeros of some samples back into their intensity, which lacks all fill. */
  public void restore(Plane samples, Plane intensity) {
    Region region = intensity.region();
    boolean[] fill = Fill.solid(samples, length, breadth, side);
    Plane dark = AROUND.apply(intensity, region, this::markSmall);
    for (int y = intensity.top(); y < intensity.bottom(); y++) {
      for (int x = intensity.left(); x < intensity.right(); x++) {
        if (samples.get(x, y) == 0
            && !fill[(y - samples.top()) * samples.width() + x - samples.left()]
            && dark.get(x, y) >= some) {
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
