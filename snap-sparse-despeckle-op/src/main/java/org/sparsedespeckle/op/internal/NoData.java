package org.sparsedespeckle.op.internal;

/**
 * How a filtered band marks its missing pixels.
 *
 * @param used whether the band declares a no-data value; if not, NaN stays NaN
 */
public record NoData(boolean used, float value) {
  /** SNAP takes a float within this distance of the no-data value for no-data. */
  private static final double SNAP_MARGIN = 1e-6;

  /** GDAL, and so the command line, allows this share of the value instead. */
  private static final double GDAL_SHARE = 4 * Math.ulp(1f);

  /**
   * Returns the marking for the result of a source band.
   *
   * @param declared whether the source uses its no-data value
   * @param value the source's no-data value after scaling
   * @param masked whether the source has a valid-pixel expression
   */
  public static NoData of(boolean declared, double value, boolean masked) {
    double fitted =
        Double.isFinite(value)
            ? Math.max(-Float.MAX_VALUE, Math.min(value, Float.MAX_VALUE))
            : value;
    return new NoData(declared || masked, masked && !declared ? Float.NaN : (float) fitted);
  }

  /** Returns how far a floating-point sample may lie from a no-data value and still mean it. */
  static double margin(double value) {
    if (!Double.isFinite(value)) {
      return 0;
    }
    // The largest float is often written with too few digits.
    boolean largest = Math.abs(Math.abs(value) / Float.MAX_VALUE - 1) < 1e-5;
    return Math.abs(value) * (largest ? 1e-5 : GDAL_SHARE);
  }

  /**
   * Replaces NaN by the no-data value, and moves valid samples just clear of it, in place.
   *
   * @param linear whether the samples are amplitudes or intensities. Next to a no-data value of 0
   *     those are left alone, since a step of SNAP's margin would falsify them.
   */
  public void mark(float[] samples, boolean linear) {
    if (!used) {
      return;
    }
    double margin = linear && value == 0 ? 0 : Math.max(margin(value), SNAP_MARGIN);
    double step = Math.max(4 * margin(value), margin == 0 ? Float.MIN_NORMAL : 1.5 * margin);
    float clear = (float) (value > step ? value - step : value + step);
    for (int i = 0; i < samples.length; i++) {
      if (Float.isNaN(samples[i])) {
        samples[i] = value;
      } else if (Math.abs((double) samples[i] - value) <= margin) {
        samples[i] = clear;
      }
    }
  }
}
