package org.sparsedespeckle.core.internal.coding;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The paper's dictionary, from EJML's full singular value decomposition. It is the reference for
 * {@link LanczosDictionary}, and the only class that needs EJML.
 */
final class SvdDictionary implements Dictionary {
  @Override
  public void centre(PatchGroup group) {
    double sum = 0;
    double total = 0;
    for (int k = 0; k < group.size; k++) {
      double weight = 1.0 / group.sigmas[k] / group.sigmas[k];
      for (float value : group.patches[k]) {
        sum += weight * value;
        total += weight;
      }
    }
    group.mean = (float) (sum / total);
  }

  @Override
  public void learn(PatchGroup group, float threshold) {
    group.rank = 0;
    if (Float.isNaN(group.mean)) {
      return;
    }
    // A decomposition keeps a random state, so reusing one would let a pixel depend on its tile.
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(whitened(group))) {
      throw new IllegalStateException("The SVD of a patch group did not converge.");
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    DMatrixRMaj values = svd.getW(null);
    SingularOps_DDRM.descendingOrder(left, false, values, right, false);
    for (int atom = 0; atom < svd.numberOfSingularValues(); atom++) {
      double value = values.get(atom, atom);
      if (value * value <= threshold) {
        break;
      }
      group.energies[atom] = (float) (value * value);
      for (int i = 0; i < group.pixels(); i++) {
        group.atoms[atom][i] = (float) left.get(i, atom);
      }
      for (int k = 0; k < group.size; k++) {
        group.projections[atom][k] = (float) (value * right.get(k, atom));
      }
      group.rank++;
    }
  }

  /** Returns Y w1, less the group's mean, with a patch in each column. */
  private static DMatrixRMaj whitened(PatchGroup group) {
    DMatrixRMaj matrix = new DMatrixRMaj(group.pixels(), group.size);
    for (int k = 0; k < group.size; k++) {
      for (int i = 0; i < group.pixels(); i++) {
        matrix.set(i, k, (group.patches[k][i] - group.mean) / group.sigmas[k]);
      }
    }
    return matrix;
  }
}
