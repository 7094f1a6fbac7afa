package org.sparsedespeckle.formats.band;

import java.util.Arrays;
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

  /** Returns whether the type has numbers that not even float64 can hold. */
  default boolean isLong() {
    return false;
  }

  default boolean isComplex() {
    return false;
  }

  /** Returns the converted samples of a region, row by row. */
  float[] read(Region region, Conversion conversion);

  /** Returns the real numbers of a region unscaled and unrounded, with NaN for no-data. */
  default double[] numbers(Region region, Conversion conversion) {
    float[] samples = read(region, conversion.unscaled());
    double[] numbers = new double[samples.length];
    Arrays.setAll(numbers, i -> samples[i]);
    return numbers;
  }
}
