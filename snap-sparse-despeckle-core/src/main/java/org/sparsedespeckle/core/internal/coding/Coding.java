package org.sparsedespeckle.core.internal.coding;

/**
 * How groups are coded.
 *
 * @param sparsity the lasso's weight c
 * @param weighted whether w1 and w2 are used
 */
public record Coding(double sparsity, Solver solver, boolean weighted) {
  /** How the lasso is solved. */
  public enum Solver {
    CLOSED_FORM,
    ADMM
  }
}
