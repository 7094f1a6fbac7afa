package org.sparsedespeckle.op.tiles;

import org.sparsedespeckle.core.Region;

/** The filtered samples of several bands of one size. Thread-safe. */
public interface FilteredBands extends AutoCloseable {
  /**
   * Returns a new array of a band's samples in a region, row by row.
   *
   * @param check is called often, and cancels by throwing
   */
  float[] get(int band, Region region, Runnable check);

  /** Frees what is kept outside the heap. */
  @Override
  default void close() {}
}
