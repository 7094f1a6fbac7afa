package org.sparsedespeckle.core.internal.grouping;

import org.sparsedespeckle.core.internal.raster.VectorApi;

/**
 * Squared distances between many pairs of patches at once, one pair in each lane. Every
 * implementation adds the terms in index order, so all give the same bits.
 */
public interface Distances {
  /** The number of lanes is a multiple of this, which leaves vector loops no remainder. */
  int LANE_BLOCK = 8;

  /** Returns the fastest implementation that this JVM can run. */
  static Distances fastest() {
    return VectorApi.kernel(Distances.class).orElseGet(PlainDistances::new);
  }

  /** Adds to each lane the sum over {@code i} of {@code (a[i][lane] - b[i][lane])} squared. */
  void add(float[] sums, float[][] a, float[][] b);
}
