package org.sparsedespeckle.core.internal.coding;

import java.util.function.Predicate;

/** The exact minimiser: one soft threshold at c sigma_k^2 / (2 S_i). */
public final class ClosedFormLasso implements Lasso {
  private static final int MOST_REWEIGHINGS = 10;

  @Override
  public void solve(Group group, float sparsity, Predicate<Group> reweigh) {
    int round = 0;
    do {
      for (int atom = 0; atom < group.rank; atom++) {
        float perVariance = sparsity / (2 * group.scales[atom]);
        float[] projections = group.projections[atom];
        float[] codes = group.codes[atom];
        for (int k = 0; k < group.size; k++) {
          codes[k] = Lasso.shrink(projections[k], perVariance * group.sigmas[k] * group.sigmas[k]);
        }
      }
    } while (round++ < MOST_REWEIGHINGS && reweigh.test(group));
  }
}
