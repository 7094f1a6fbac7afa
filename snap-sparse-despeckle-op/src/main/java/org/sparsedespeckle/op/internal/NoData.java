package org.sparsedespeckle.op.internal;

/**
 * How a filtered band marks its missing pixels.
 *
 * @param used whether the band declares a no-data value; if not, NaN stays NaN
 */
public record NoData(boolean used, float value) {
  /** SNAP takes a float within this distance of the no-data value for no-data. */
  private static final double TOLERANCE = 1e-6;

  /**
   * Returns the marking for the result of a source band.
   *
   * @param declared whether the source uses its no-data value
   * @param value the source's no-data value after scaling
   * @param masked whether the source has a valid-pixel expression
   */
  public static NoData of(boolean declared, double value, boolean masked) {
    boolean overflows = Double.isFinite(value) && Float.isInfinite((float) value);
    float kept = overflows || (masked && !declared) ? Float.NaN : (float) value;
    return new NoData(declared || masked, kept);
  }

  /**
   * Replaces NaN by the no-data value, and moves valid samples off that value, in place.
   *
   * @param linear whether the samples are amplitudes or intensities. Next to a no-data value of 0
   *     those are left alone, since a step of SNAP's tolerance would falsify them.
   */
  public void mark(float[] samples, boolean linear) {
    if (!used) {
      return;
    }
    double tolerance = linear && value == 0 ? 0 : TOLERANCE;
    float beside = (float) (value + tolerance);
    if ((double) beside - value <= tolerance) {
      beside = Math.nextUp(beside);
    }
    if (Float.isInfinite(beside)) {
      beside = Math.nextDown(value);
    }
    for (int i = 0; i < samples.length; i++) {
      if (Float.isNaN(samples[i])) {
        samples[i] = value;
      } else if (Math.abs((double) samples[i] - value) <= tolerance) {
        samples[i] = beside;
      }
    }
  }
}
