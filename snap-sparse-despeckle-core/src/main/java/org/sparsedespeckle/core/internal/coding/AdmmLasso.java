package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;

/**
 * The loop of the paper's Algorithm 1. The dictionary is orthonormal and both weights are diagonal,
 * so its normal equations fall apart into one for each coefficient.
 *
 * <p>Each atom has a penalty rho of its own, starting where its two terms balance: the scales span
 * decades, and under one rho for all the iteration stalls short of the minimum.
 */
public final class AdmmLasso implements Lasso {
  private static final int MOST_ITERATIONS = 300;
  private static final double GROWTH = 1.005;

  /** The iteration ends when both residuals are under this many noise deviations. */
  private static final double TOLERANCE = 1e-4;

  private final double[][] split;
  private final double[][] multiplier;

  public AdmmLasso(int capacity) {
    split = new double[capacity][capacity];
    multiplier = new double[capacity][capacity];
  }

  @Override
  public void solve(PatchGroup group, float sparsity) {
    for (int atom = 0; atom < group.rank; atom++) {
      Arrays.fill(split[atom], 0);
      Arrays.fill(multiplier[atom], 0);
    }
    double sigma = 0;
    for (int k = 0; k < group.size; k++) {
      sigma += group.sigmas[k] / group.size;
    }
    double growth = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double error = 0;
      for (int atom = 0; atom < group.rank; atom++) {
        double scale = group.scales[atom];
        double rho = growth * 2 * scale * scale / (sigma * sigma);
        error = Math.max(error, step(group, atom, sparsity, rho));
      }
      if (error < TOLERANCE * sigma) {
        return;
      }
      growth *= GROWTH;
    }
  }

  /** Updates alpha, Z and Delta for an atom, and returns the larger of their two residuals. */
  private double step(PatchGroup group, int atom, float sparsity, double rho) {
    double w2 = 1.0 / group.scales[atom];
    double[] z = split[atom];
    double[] delta = multiplier[atom];
    double error = 0;
    for (int k = 0; k < group.size; k++) {
      double fidelity = 1.0 / (group.sigmas[k] * group.sigmas[k]);
      double alpha =
          (fidelity * group.projections[atom][k] + rho / 2 * w2 * (z[k] - delta[k] / rho))
              / (fidelity + rho / 2 * w2 * w2);
      double target = w2 * alpha + delta[k] / rho;
      double next = Math.copySign(Math.max(Math.abs(target) - sparsity / rho, 0), target);
      delta[k] += rho * (w2 * alpha - next);
      error = Math.max(error, Math.max(Math.abs(w2 * alpha - next), Math.abs(next - z[k])) / w2);
      z[k] = next;
      group.codes[atom][k] = (float) (next / w2);
    }
    return error;
  }
}
