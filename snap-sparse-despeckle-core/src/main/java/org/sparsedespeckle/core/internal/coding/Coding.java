package org.sparsedespeckle.core.internal.coding;

import org.sparsedespeckle.core.BadInputException;

/**
 * How groups are coded.
 *
 * @param sparsity the lasso's weight c
 * @param weighted whether w1 and w2 are used
 */
public record Coding(double sparsity, Solver solver, boolean weighted) {
  /** How the dictionary is learnt and the lasso solved. */
  public enum Solver {
    /** The leading atoms by Lanczos, and one soft threshold. */
    CLOSED_FORM,
    /** The paper's Algorithm 1: a full SVD, and the iteration. */
    ADMM
  }

  /** Refuses a solver whose library is missing, before any tile is begun. */
  public Coding {
    if (solver == Solver.ADMM && !hasEjml()) {
      throw new BadInputException(
          "The solver admm, which the preset paper uses, needs the library EJML: put ejml-ddense"
              + " and ejml-core on the class path, or set solver to closed-form.");
    }
  }

  private static boolean hasEjml() {
    try {
      Class.forName("org.ejml.data.DMatrixRMaj");
      Class.forName("org.ejml.dense.row.SingularOps_DDRM");
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
