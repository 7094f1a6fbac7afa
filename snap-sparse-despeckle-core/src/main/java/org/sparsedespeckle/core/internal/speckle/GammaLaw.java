package org.sparsedespeckle.core.internal.speckle;

import java.util.function.DoubleUnaryOperator;

/** The law of the logarithm of unit-mean gamma speckle, on a grid for quadrature. Immutable. */
public final class GammaLaw {
  private static final int NODES = 800;

  private final double[] nodes = new double[NODES];
  private final double[] weights = new double[NODES];

  public GammaLaw(double looks) {
    // The density at both ends is under 1e-8 of its peak.
    double low = -(18 / looks + 6 / Math.sqrt(looks));
    double high = StrictMath.log1p(22 / looks + 7 / Math.sqrt(looks));
    double total = 0;
    for (int i = 0; i < NODES; i++) {
      nodes[i] = low + (high - low) * i / (NODES - 1);
      weights[i] = StrictMath.exp(looks * (nodes[i] - StrictMath.expm1(nodes[i])));
      total += weights[i];
    }
    for (int i = 0; i < NODES; i++) {
      weights[i] /= total;
    }
  }

  /** Returns the grid of log ratios. */
  public double[] nodes() {
    return nodes.clone();
  }

  /** Returns the probability of each node. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the expectation of a function of the log ratio. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      sum += weights[i] * function.applyAsDouble(nodes[i]);
    }
    return sum;
  }

  /** Returns the log ratio that speckle stays under with a given probability. */
  public double quantile(double probability) {
    double below = 0;
    int i = 0;
    while (i < NODES - 1 && below + weights[i] < probability) {
      below += weights[i++];
    }
    return nodes[i] + (nodes[1] - nodes[0]) * ((probability - below) / weights[i] - 0.5);
  }

  /** Returns the variance of a power of the intensity over its squared mean. */
  public double variation(double power) {
    double mean = 0;
    double square = 0;
    for (int i = 0; i < NODES; i++) {
      double excess = StrictMath.expm1(power * nodes[i]);
      mean += weights[i] * excess;
      square += weights[i] * excess * excess;
    }
    return (square - mean * mean) / ((1 + mean) * (1 + mean));
  }

  /** Returns the looks at which {@link #variation} has a given value. */
  public static double looksOf(double variation, double power) {
    double looks = power * power / variation;
    for (int i = 0; i < 4; i++) {
      looks *= new GammaLaw(looks).variation(power) / variation;
    }
    return looks;
  }
}
