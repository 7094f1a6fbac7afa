package org.sparsedespeckle.core.internal.coding;

/** The exact minimiser: one soft threshold at c sigma_k^2 / (2 S_i). */
public final class ClosedFormLasso implements Lasso {
  @Override
  public void solve(PatchGroup group, float sparsity) {
    for (int atom = 0; atom < group.rank; atom++) {
      float perVariance = sparsity / (2 * group.scales[atom]);
      float[] projections = group.projections[atom];
      float[] codes = group.codes[atom];
      for (int k = 0; k < group.size; k++) {
        codes[k] = Lasso.shrink(projections[k], perVariance * group.sigmas[k] * group.sigmas[k]);
      }
    }
  }
}
