package org.sparsedespeckle.simulation;

import java.util.Arrays;

/**
 * Turns unit-mean gamma variates of whole looks into those of any looks, quantile for quantile.
 *
 * <p>The map lowers the correlation of neighbours a little. Two sums of squared Gaussian fields
 * with correlation r follow Kibble's bivariate gamma law, under which a function with Laguerre
 * coefficients c(k) has the covariance sum of c(k)^2 r^k. That gives the r to start from.
 */
final class QuantileMap {
  private static final int POINTS = 8192;
  private static final int LAGUERRE_TERMS = 24;

  private final Law from;

  /** The logarithm of the mapped value at each point of {@code from}. */
  private final double[] mappedLog = new double[POINTS];

  /** The share of the mapped variance that each Laguerre term carries. */
  private final double[] shares = new double[LAGUERRE_TERMS + 1];

  QuantileMap(int wholeLooks, double looks) {
    from = new Law(wholeLooks);
    Law to = new Law(looks);
    double[] coefficients = new double[LAGUERRE_TERMS + 1];
    for (int i = 0; i < POINTS; i++) {
      mappedLog[i] = to.logQuantile(from.logOdds[i]);
      double weight = from.mass[i] * Math.exp(mappedLog[i]);
      double x = wholeLooks * Math.exp(from.start + i * from.step);
      double before = 0;
      double polynomial = 1;
      for (int k = 0; k < LAGUERRE_TERMS; k++) {
        double next =
            ((x - 2.0 * k - wholeLooks) * polynomial
                    - Math.sqrt(k * (k + wholeLooks - 1.0)) * before)
                / Math.sqrt((k + 1.0) * (k + wholeLooks));
        before = polynomial;
        polynomial = next;
        coefficients[k + 1] += weight * polynomial;
      }
    }
    Arrays.setAll(shares, k -> coefficients[k] * coefficients[k] * looks);
  }

  /** Maps one variate. */
  double apply(double variate) {
    double position = Math.max((Math.log(variate) - from.start) / from.step, 0);
    int i = Math.min((int) position, POINTS - 2);
    return Math.exp(mappedLog[i] + (mappedLog[i + 1] - mappedLog[i]) * (position - i));
  }

  /** Returns the correlation before the map that becomes the given one after it. */
  double correlationBefore(double after) {
    return after == 0 ? 0 : Bisection.solve(this::correlationAfter, after, 0, 1);
  }

  private double correlationAfter(double before) {
    double sum = 0;
    for (int k = LAGUERRE_TERMS; k >= 1; k--) {
      sum = (sum + shares[k]) * before;
    }
    return sum;
  }

  /** A unit-mean gamma law, tabulated at even steps of the variate's logarithm. */
  private static final class Law {
    /** The table ends where the log density is this far under its peak. */
    private static final double DEPTH = 36;

    final double start;
    final double step;
    final double[] mass = new double[POINTS];
    final double[] logOdds = new double[POINTS];

    Law(double looks) {
      start = -Bisection.solve(t -> looks * (Math.expm1(-t) + t), DEPTH, 0, 200);
      double end = Bisection.solve(t -> looks * (Math.expm1(t) - t), DEPTH, 0, 200);
      step = (end - start) / (POINTS - 1);
      Arrays.setAll(mass, i -> Math.exp(looks * (start + i * step - Math.expm1(start + i * step))));
      double total = Arrays.stream(mass).sum();
      Arrays.setAll(mass, i -> mass[i] / total);
      // Each tail is summed from its own end, which keeps its small probabilities exact.
      double below = 0;
      double above = 0;
      for (int i = 0, j = POINTS - 1; i < POINTS; i++, j--) {
        logOdds[i] += Math.log(below + mass[i] / 2);
        logOdds[j] -= Math.log(above + mass[j] / 2);
        below += mass[i];
        above += mass[j];
      }
    }

    double logQuantile(double wantedLogOdds) {
      int found = Arrays.binarySearch(logOdds, wantedLogOdds);
      int i = Math.min(Math.max(found < 0 ? -found - 2 : found, 0), POINTS - 2);
      return start + step * (i + (wantedLogOdds - logOdds[i]) / (logOdds[i + 1] - logOdds[i]));
    }
  }
}
