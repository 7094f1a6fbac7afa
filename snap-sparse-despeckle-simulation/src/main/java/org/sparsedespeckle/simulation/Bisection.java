package org.sparsedespeckle.simulation;

import java.util.function.DoubleUnaryOperator;

/** Inverts a rising function. */
final class Bisection {
  private Bisection() {}

  /** Returns where between {@code from} and {@code to} the function reaches {@code target}. */
  static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 50; step++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
