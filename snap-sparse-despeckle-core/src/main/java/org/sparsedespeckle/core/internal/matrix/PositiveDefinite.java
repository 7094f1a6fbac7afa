package org.sparsedespeckle.core.internal.matrix;

import org.sparsedespeckle.core.internal.raster.Rows;

/** Makes matrices positive definite by adding about the least white noise that does it. */
final class PositiveDefinite {
  /** The least eigenvalue's share of the trace, which is well over a float's rounding. */
  private static final float LEAST = 4e-6f;

  private PositiveDefinite() {}

  /** Leaves positive definite matrices of trace 1, or NaN where there was NaN. */
  static void repair(MatrixRow matrices, MatrixRow scratch) {
    // The trace of a noisy matrix may be 0 or less, but not this measure of its size.
    float[] factors = scratch.constant(1);
    float[] sizes = matrices.traceWith(matrices);
    Rows.shift(sizes, Float.MIN_NORMAL);
    Rows.root(sizes);
    Rows.divide(factors, sizes);
    matrices.multiply(factors);
    float[] loads = scratch.constant(-2 * LEAST);
    boolean raised = true;
    while (raised) {
      raised = raise(loads, scratch.set(matrices).addDiagonal(loads).invert());
    }
    Rows.shift(loads, 2 * LEAST);
    matrices.addDiagonal(loads).normalise();
  }

  private static boolean raise(float[] loads, float[] pivots) {
    boolean raised = false;
    for (int i = 0; i < loads.length; i++) {
      if (pivots[i] <= 0) {
        loads[i] = Math.max(3 * loads[i], LEAST);
        raised = true;
      }
    }
    return raised;
  }
}
