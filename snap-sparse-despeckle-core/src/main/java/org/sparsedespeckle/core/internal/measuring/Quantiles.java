package org.sparsedespeckle.core.internal.measuring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Summaries that small changes in the samples leave as they are. */
final class Quantiles {
  private Quantiles() {}

  /** Returns the upper median of one or more values, which it sorts. */
  static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** Keeps three digits, so that a rescaled band, whose samples round otherwise, gets the same. */
  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }
}
