package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.Region;

/**
 * A separable weighted mean of the pixels that are present. It is NaN only where its radius holds
 * none.
 *
 * <p>Each pixel's sum is taken in a fixed order, so its bits do not depend on the region asked for.
 * Immutable.
 */
public final class Blur {
  private final float[] taps;
  private final int radius;
  private final float perTotal;

  private Blur(int radius, DoubleUnaryOperator weight) {
    this.radius = radius;
    taps = new float[2 * radius + 1];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) weight.applyAsDouble(Math.abs(i - radius));
    }
    perTotal = 1 / Rows.sum(taps);
  }

  /** Returns a Gaussian, cut at 2.5 standard deviations. Zero gives a copy. */
  public static Blur gaussian(double sigma) {
    int radius = (int) Math.round(2.5 * sigma);
    return new Blur(radius, d -> d == 0 ? 1 : StrictMath.exp(-d * d / (2 * sigma * sigma)));
  }

  /** Returns weights that fall by a factor of e every {@code length} pixels. */
  public static Blur exponential(double length, int radius) {
    return new Blur(radius, d -> StrictMath.exp(-d / length));
  }

  public int radius() {
    return radius;
  }

  /** Returns the covariance that the blur gives unit white noise along one axis, at a lag. */
  public double overlap(int lag) {
    double sum = 0;
    for (int i = -radius; i + Math.abs(lag) <= radius; i++) {
      sum += weight(i) * weight(i + Math.abs(lag));
    }
    return sum;
  }

  /** Returns the weight of a pixel within the radius along one axis. They add up to 1. */
  public float weight(int offset) {
    return taps[radius + offset] * perTotal;
  }

  /** Returns the blur of a plane on a region. */
  public Plane apply(Plane source, Region region) {
    return apply(source, region, row -> {});
  }

  /** Returns the blur of a function of a plane, which {@code change} applies to a copied row. */
  public Plane apply(Plane source, Region region, Consumer<float[]> change) {
    int width = region.width();
    float[] line = new float[width + 2 * radius];
    float[][] scratch = new float[2][width];
    float[][] sums = new float[taps.length][width];
    Weights weights = new Weights(width, scratch);
    Plane result = new Plane(region);
    for (int step = 0; step < region.height() + 2 * radius; step++) {
      int slot = step % taps.length;
      source.read(region.x() - radius, region.y() - radius + step, line);
      change.accept(line);
      weights.take(line, slot);
      across(line, sums[slot], scratch);
      if (step >= 2 * radius) {
        float[] out = result.row(region.y() + step - 2 * radius);
        down(sums, slot + 1, out);
        Rows.divide(out, weights.totals(slot + 1));
      }
    }
    return result;
  }

  /** The blur of which pixels are present. Most rows lack the same ones as the row before. */
  private final class Weights {
    private final float[][] scratch;
    private final float[][] ring = new float[taps.length][];
    private final float[] all;
    private final float[] present;
    private final float[] before;
    private final float[] totals;
    private float[] newest = new float[0];

    /** How many rows in a row, up to the newest, lack the same pixels. */
    private int alike;

    Weights(int width, float[][] scratch) {
      this.scratch = scratch;
      all = new float[width + 2 * radius];
      Arrays.fill(all, 1);
      present = new float[all.length];
      before = new float[all.length];
      totals = new float[width];
    }

    /** Notes which pixels of a row are present, and sets the others to zero. */
    void take(float[] line, int slot) {
      System.arraycopy(all, 0, present, 0, all.length);
      split(line, present);
      if (alike == 0 || !Arrays.equals(present, before)) {
        System.arraycopy(present, 0, before, 0, all.length);
        newest = new float[totals.length];
        across(present, newest, scratch);
        alike = 0;
      }
      ring[slot] = newest;
      alike++;
    }

    float[] totals(int oldest) {
      if (alike <= taps.length) {
        down(ring, oldest, totals);
      }
      return totals;
    }
  }

  private static void split(float[] line, float[] present) {
    for (int i = 0; i < line.length; i++) {
      if (Float.isNaN(line[i])) {
        line[i] = 0;
        present[i] = 0;
      }
    }
  }

  /** Filters along a row. Copying shifted rows lets every loop use one index. */
  private void across(float[] line, float[] out, float[][] scratch) {
    System.arraycopy(line, radius, out, 0, out.length);
    for (int i = 0; i < radius; i++) {
      System.arraycopy(line, i, scratch[0], 0, out.length);
      System.arraycopy(line, 2 * radius - i, scratch[1], 0, out.length);
      Rows.add(out, taps[i], scratch[0], taps[i], scratch[1]);
    }
  }

  /** Filters down a ring of rows whose oldest is at {@code first}. */
  private void down(float[][] ring, int first, float[] out) {
    int size = taps.length;
    System.arraycopy(ring[(first + radius) % size], 0, out, 0, out.length);
    for (int i = 0; i < radius; i++) {
      float[] above = ring[(first + i) % size];
      float[] below = ring[(first + 2 * radius - i) % size];
      Rows.add(out, taps[i], above, taps[i], below);
    }
  }
}
