package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sparsedespeckle.core.Region;

/** The greatest or least value in a rectangle around each pixel. NaN in it gives NaN. */
public enum Extremes {
  GREATEST,
  LEAST;

  /** Replaces each value of {@code out} by the more extreme of itself and that of {@code in}. */
  public void keep(float[] out, float[] in) {
    if (this == GREATEST) {
      raise(out, in);
    } else {
      lower(out, in);
    }
  }

  /**
   * Returns the extremes on a region, of a function of a plane.
   *
   * @param across how far the rectangle reaches along a row
   * @param down how far it reaches along a column
   * @param change applies the function to a copied row
   */
  public Plane of(Plane source, Region region, int across, int down, Consumer<float[]> change) {
    Plane result = new Plane(region);
    float[] line = new float[region.width() + 2 * across];
    float[] shifted = new float[line.length];
    float[][] ring = new float[2 * down + 1][];
    Arrays.setAll(ring, i -> new float[line.length]);
    for (int y = result.top() - down; y < result.bottom() + down; y++) {
      float[] newest = ring[Math.floorMod(y, ring.length)];
      source.read(region.x() - across, y, newest);
      change.accept(newest);
      if (y >= result.top() + down) {
        System.arraycopy(ring[0], 0, line, 0, line.length);
        for (int i = 1; i < ring.length; i++) {
          keep(line, ring[i]);
        }
        // Each step doubles the run of columns that a value is the extreme of.
        for (int run = 1; run <= 2 * across; run *= 2) {
          int step = Math.min(run, 2 * across + 1 - run);
          System.arraycopy(line, step, shifted, 0, line.length - step);
          keep(line, shifted);
        }
        System.arraycopy(line, 0, result.row(y - down), 0, region.width());
      }
    }
    return result;
  }

  private static void raise(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(out[i], in[i]);
    }
  }

  private static void lower(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.min(out[i], in[i]);
    }
  }
}
