package org.sparsedespeckle.formats.band;

import org.sparsedespeckle.core.Region;

/** Says which pixels have no data, whatever a band holds there. Thread-safe. */
public interface PixelMask {
  /** Sets the hidden ones among a region's row-major samples to a value. */
  void fill(Region region, float[] samples, float value);

  default void fill(Region region, double[] samples, double value) {
    float[] hidden = new float[samples.length];
    fill(region, hidden, 1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = hidden[i] == 0 ? samples[i] : value;
    }
  }

  /** Returns the mask that hides pixels where a mask or alpha band is zero. */
  static PixelMask whereZero(StoredBand band) {
    return (region, samples, value) -> {
      float[] valid = band.read(region, Conversion.NONE);
      for (int i = 0; i < samples.length; i++) {
        if (valid[i] == 0) {
          samples[i] = value;
        }
      }
    };
  }
}
