package org.sparsedespeckle.cli.io;

import java.math.BigDecimal;
import java.util.Locale;

/** A no-data value, and the range of samples that GDAL takes for it. */
record NoData(double value, double low, double high) {
  /** GDAL lets a floating-point sample differ from the value by this share. */
  private static final double TOLERANCE = 4 * Math.ulp(1f);

  /** Returns the no-data of integer samples. */
  static NoData exactly(double value) {
    return new NoData(value, value, value);
  }

  /** Returns the no-data of floating-point samples. */
  static NoData near(double value) {
    if (!Double.isFinite(value)) {
      return exactly(value);
    }
    double size = Math.abs(value);
    // The largest float is often written with too few digits, as -3.40282e+38.
    boolean largest = Math.abs(size / Float.MAX_VALUE - 1) < 1e-5;
    double margin = size * (largest ? 1e-5 : TOLERANCE);
    return new NoData(
        value,
        Math.max(value - margin, -Double.MAX_VALUE),
        Math.min(value + margin, Double.MAX_VALUE));
  }

  /**
   * Reads a number as C programs and Java write it.
   *
   * @throws NumberFormatException if the text is no number
   */
  static double parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replace(',', '.');
    if (word.contains("nan") || word.contains("#ind")) {
      return Double.NaN;
    } else if (word.contains("inf")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.parseDouble(word);
  }

  boolean matches(double sample) {
    return sample >= low && sample <= high;
  }

  /** Returns the nearest no-data that float32 samples can hold. */
  NoData asFloat() {
    return Double.isFinite(value)
        ? near((float) Math.max(-Float.MAX_VALUE, Math.min(value, Float.MAX_VALUE)))
        : this;
  }

  /** Turns NaN into the value, and moves valid samples just clear of it. */
  void encode(float[] samples) {
    if (Double.isNaN(value)) {
      return;
    }
    float clear = (float) (value * (1 - 4 * TOLERANCE));
    if (matches(clear)) {
      clear = Math.abs(value) < 1 ? Float.MIN_NORMAL : (float) Math.copySign(3e38, value);
    }
    for (int i = 0; i < samples.length; i++) {
      if (Float.isNaN(samples[i])) {
        samples[i] = (float) value;
      } else if (matches(samples[i])) {
        samples[i] = clear;
      }
    }
  }

  /** Returns the value for the GDAL_NODATA tag. SNAP needs Java's NaN, and refuses C's nan. */
  String text() {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? new BigDecimal(value).toPlainString() : Double.toString(value);
  }
}
