package org.sparsedespeckle.core.internal.coding;

/**
 * A solver of the weighted lasso on an orthonormal dictionary. Not thread-safe.
 *
 * <p>With b the projections, it minimises the sum over atoms i and patches k of (alpha - b)^2 /
 * sigma_k^2 + c |alpha| / S_i.
 */
public interface Lasso {
  /** Sets a group's codes from its projections, sigmas and scales. */
  void solve(PatchGroup group, float sparsity);

  /** Moves a value towards zero by a threshold, and no further than zero. */
  static float shrink(float value, float threshold) {
    float excess = Math.abs(value) - threshold;
    return Math.copySign((excess + Math.abs(excess)) * 0.5f, value);
  }
}
