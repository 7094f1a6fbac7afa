package org.sparsedespeckle.cli.io.band;

import org.sparsedespeckle.core.Region;

/** The numbers that a file holds for one band. Thread-safe. */
public interface StoredBand {
  int width();

  int height();

  /** Returns whether the numbers, or the parts of complex ones, are integers. */
  boolean isInteger();

  /** Returns whether the type has numbers that float32 cannot hold. */
  default boolean isWide() {
    return false;
  }

  default boolean isComplex() {
    return false;
  }

  /** Returns the converted samples of a region, row by row. */
  float[] read(Region region, Conversion conversion);
}
