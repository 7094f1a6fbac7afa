package org.sparsedespeckle.core.internal.coding;

import java.util.function.Predicate;
import org.sparsedespeckle.core.internal.speckle.Mad;

/**
 * The paper's noise level for each patch: the MAD of what its code leaves unexplained, with a
 * floor. Testing a group updates its sigmas and says whether they moved. Not thread-safe.
 */
final class ResidualNoise implements Predicate<Group> {
  /** The floor, as a share of the level that the group started with. */
  private static final float ETA = 0.1f;

  private static final float SETTLED = 0.01f;

  private final float[] initial;
  private final double[] residual;

  ResidualNoise(int capacity, int pixels) {
    initial = new float[capacity];
    residual = new double[pixels];
  }

  /** Notes the levels by which a group's patches were divided. */
  void start(Group group) {
    System.arraycopy(group.sigmas, 0, initial, 0, group.size);
  }

  @Override
  public boolean test(Group group) {
    boolean moved = false;
    for (int k = 0; k < group.size; k++) {
      for (int i = 0; i < residual.length; i++) {
        residual[i] = initial[k] * group.patches[k][i];
      }
      for (int atom = 0; atom < group.rank; atom++) {
        for (int i = 0; i < residual.length; i++) {
          residual[i] -= group.codes[atom][k] * group.atoms[atom][i];
        }
      }
      float sigma = Math.max((float) Mad.aboutZero(residual), ETA * initial[k]);
      moved |= Math.abs(sigma - group.sigmas[k]) > SETTLED * sigma;
      group.sigmas[k] = sigma;
    }
    return moved;
  }
}
