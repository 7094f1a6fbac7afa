package org.sparsedespeckle.core.internal.transform;

/** The Yeo-Johnson power transform. It is the identity for a lambda of 1. */
public record YeoJohnson(double lambda) {
  /**
   * The search tries every hundredth from 0 to 2, where the transform has an inverse throughout.
   */
  private static final int STEPS = 200;

  public double apply(double x) {
    return x >= 0 ? power(StrictMath.log1p(x), lambda) : -power(StrictMath.log1p(-x), 2 - lambda);
  }

  /** Returns the exact inverse, whose third branch the paper misprints. */
  public double invert(double y) {
    return y >= 0 ? root(y, lambda) : -root(-y, 2 - lambda);
  }

  /** Returns the derivative. */
  public double slope(double x) {
    return StrictMath.pow(1 + Math.abs(x), x >= 0 ? lambda - 1 : 1 - lambda);
  }

  /**
   * Returns the transform that makes weighted values most nearly Gaussian: the one with the least
   * sum of squared skewness and squared excess kurtosis.
   */
  public static YeoJohnson search(double[] values, double[] weights) {
    // (1 + |x|) to the power of each branch advances by one multiplication per step.
    double[] powers = new double[values.length];
    double[] factors = new double[values.length];
    double[] logs = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      logs[i] = StrictMath.log1p(Math.abs(values[i]));
      powers[i] = values[i] >= 0 ? 1 : StrictMath.exp(2 * logs[i]);
      factors[i] = StrictMath.exp(Math.copySign(logs[i], values[i]) * 2 / STEPS);
    }
    double[] transformed = new double[values.length];
    double best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= STEPS; step++) {
      double lambda = 2.0 * step / STEPS;
      for (int i = 0; i < values.length; i++) {
        double exponent = values[i] >= 0 ? lambda : 2 - lambda;
        double size = exponent == 0 ? logs[i] : (powers[i] - 1) / exponent;
        transformed[i] = values[i] >= 0 ? size : -size;
        powers[i] *= factors[i];
      }
      double departure = departure(transformed, weights);
      if (departure < least) {
        least = departure;
        best = lambda;
      }
    }
    return new YeoJohnson(best);
  }

  private static double departure(double[] values, double[] weights) {
    double total = 0;
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      total += weights[i];
      mean += weights[i] * values[i];
    }
    mean /= total;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < values.length; i++) {
      double d = values[i] - mean;
      double square = weights[i] * d * d;
      second += square;
      third += square * d;
      fourth += square * d * d;
    }
    double kurtosis = total * fourth / (second * second) - 3;
    return total * third * third / (second * second * second) + kurtosis * kurtosis;
  }

  private static double power(double log, double exponent) {
    return exponent == 0 ? log : StrictMath.expm1(exponent * log) / exponent;
  }

  private static double root(double y, double exponent) {
    return StrictMath.expm1(exponent == 0 ? y : StrictMath.log1p(exponent * y) / exponent);
  }
}
