package org.sparsedespeckle.formats.band;

import java.math.BigDecimal;

/** A no-data value, and the range of samples that GDAL takes for it. */
public record NoDataRange(double value, double low, double high) {
  /** GDAL lets a floating-point sample differ from the value by this share. */
  private static final double TOLERANCE = 4 * Math.ulp(1f);

  /** Returns the no-data of integer samples. */
  public static NoDataRange exactly(double value) {
    return new NoDataRange(value, value, value);
  }

  /** Returns the no-data of floating-point samples. */
  public static NoDataRange near(double value) {
    if (!Double.isFinite(value)) {
      return exactly(value);
    }
    double size = Math.abs(value);
    // The largest float is often written with too few digits, as -3.40282e+38.
    boolean largest = Math.abs(size / Float.MAX_VALUE - 1) < 1e-5;
    double margin = size * (largest ? 1e-5 : TOLERANCE);
    return new NoDataRange(
        value,
        Math.max(value - margin, -Double.MAX_VALUE),
        Math.min(value + margin, Double.MAX_VALUE));
  }

  /** Returns the no-data of a band's stored numbers. */
  static NoDataRange of(StoredBand band, double value) {
    return band.isInteger() ? exactly(value) : near(value);
  }

  public boolean matches(double sample) {
    return sample >= low && sample <= high;
  }

  /** Returns the nearest no-data that float32 samples can hold. */
  public NoDataRange asFloat() {
    return Double.isFinite(value)
        ? near((float) Math.max(-Float.MAX_VALUE, Math.min(value, Float.MAX_VALUE)))
        : this;
  }

  /** Turns NaN into the value, and moves valid samples just clear of it. */
  public void encode(double[] samples) {
    if (Double.isNaN(value)) {
      return;
    }
    float clear = (float) (value * (1 - 4 * TOLERANCE));
    if (matches(clear)) {
      clear = Math.abs(value) < 1 ? Float.MIN_NORMAL : (float) Math.copySign(3e38, value);
    }
    for (int i = 0; i < samples.length; i++) {
      if (Double.isNaN(samples[i])) {
        samples[i] = value;
      } else if (matches(samples[i])) {
        samples[i] = clear;
      }
    }
  }

  /** Returns the value for the GDAL_NODATA tag. SNAP needs Java's NaN, and refuses C's nan. */
  public String text() {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? new BigDecimal(value).toPlainString() : Double.toString(value);
  }
}
