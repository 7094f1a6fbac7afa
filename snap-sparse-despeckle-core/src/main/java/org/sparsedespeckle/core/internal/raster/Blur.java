package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.Region;

/**
 * A separable weighted mean of the pixels that are present. It is NaN only where none is in reach.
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

  public int reach() {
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

  /** Returns the weight of a pixel within reach along one axis. They add up to 1. */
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
    float[] present = new float[line.length];
    float[][] scratch = new float[2][width];
    float[][] sums = new float[taps.length][width];
    float[][] weights = new float[taps.length][width];
    boolean[] whole = new boolean[taps.length];
    float[] wholeWeight = new float[width];
    float[] wholeTotal = new float[width];
    float[] total = new float[width];
    Arrays.fill(present, 1);
    across(present, wholeWeight, scratch);
    Arrays.setAll(weights, i -> wholeWeight.clone());
    down(weights, 0, wholeTotal);
    Arrays.fill(whole, true);
    int broken = 0;

    Plane result = new Plane(region);
    for (int step = 0; step < region.height() + 2 * radius; step++) {
      int slot = step % taps.length;
      source.read(region.x() - radius, region.y() - radius + step, line);
      change.accept(line);
      if (Rows.hasNaN(line)) {
        split(line, present);
        across(present, weights[slot], scratch);
        broken += whole[slot] ? 1 : 0;
        whole[slot] = false;
      } else if (!whole[slot]) {
        System.arraycopy(wholeWeight, 0, weights[slot], 0, width);
        broken--;
        whole[slot] = true;
      }
      across(line, sums[slot], scratch);
      if (step >= 2 * radius) {
        float[] out = result.row(region.y() + step - 2 * radius);
        down(sums, slot + 1, out);
        if (broken > 0) {
          down(weights, slot + 1, total);
        }
        Rows.divide(out, broken > 0 ? total : wholeTotal);
      }
    }
    return result;
  }

  private static void split(float[] line, float[] present) {
    for (int i = 0; i < line.length; i++) {
      if (Float.isNaN(line[i])) {
        line[i] = 0;
        present[i] = 0;
      } else {
        present[i] = 1;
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
