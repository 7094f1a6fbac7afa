package org.sparsedespeckle.cli.measure;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** A gamma law. Speckle of L looks has shape L and scale 1 / L. */
public record GammaFit(double shape, double theta) {
  public static GammaFit speckle(double looks) {
    return new GammaFit(looks, 1 / looks);
  }

  /**
   * Returns the maximum-likelihood law of a sample, whose shape k solves log k - digamma(k) =
   * log(mean) - meanLog. A constant sample has infinite shape and scale 0, an empty one NaN.
   */
  static GammaFit fit(double mean, double meanLog) {
    double gap = Math.log(mean) - meanLog;
    if (Double.isNaN(gap)) {
      return new GammaFit(Double.NaN, Double.NaN);
    }
    if (gap < 1e-12) {
      return new GammaFit(Double.POSITIVE_INFINITY, 0);
    }
    // The start solves the series 1/(2k) + 1/(12k^2), and is exact for large k.
    double shape = (3 + Math.sqrt(9 + 12 * gap)) / (12 * gap);
    for (int step = 0; step < 20 && shape < 1000; step++) {
      double error = Math.log(shape) - Digamma.value(shape) - gap;
      // Newton's step on 1/k, in which the equation is nearly linear.
      shape = 1 / (1 / shape + error / (shape - shape * shape * Trigamma.value(shape)));
    }
    return new GammaFit(shape, mean / shape);
  }

  /** Returns whether the law has a density. */
  public boolean isProper() {
    return Double.isFinite(shape) && theta > 0;
  }

  /** Returns the probability of a value between two bounds. */
  public double probability(double from, double to) {
    return RegularizedGamma.P.value(shape, to / theta)
        - RegularizedGamma.P.value(shape, from / theta);
  }
}
