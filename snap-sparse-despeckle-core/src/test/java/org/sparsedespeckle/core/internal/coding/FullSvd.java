package org.sparsedespeckle.core.internal.coding;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** The dictionary by EJML's full SVD: the reference for the fast one. */
final class FullSvd {
  private FullSvd() {}

  /** Decomposes a group whose mean is set. */
  static void learn(PatchGroup group, float edge) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    int pixels = group.pixels();
    DMatrixRMaj matrix = new DMatrixRMaj(pixels, group.size);
    for (int k = 0; k < group.size; k++) {
      for (int i = 0; i < pixels; i++) {
        matrix.set(i, k, (group.patches[k][i] - group.mean) / group.sigmas[k]);
      }
    }
    group.rank = 0;
    if (!svd.decompose(matrix)) {
      throw new IllegalStateException("The SVD of a patch group did not converge.");
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    DMatrixRMaj values = svd.getW(null);
    SingularOps_DDRM.descendingOrder(left, false, values, right, false);
    for (int atom = 0; atom < svd.numberOfSingularValues(); atom++) {
      double value = values.get(atom, atom);
      if (value * value <= edge) {
        break;
      }
      group.energies[atom] = (float) (value * value);
      for (int i = 0; i < pixels; i++) {
        group.atoms[atom][i] = (float) left.get(i, atom);
      }
      for (int k = 0; k < group.size; k++) {
        group.projections[atom][k] = (float) (value * right.get(k, atom));
      }
      group.rank++;
    }
  }
}
