package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;
import java.util.function.Predicate;
import org.sparsedespeckle.core.internal.speckle.Mad;

/**
 * The paper's noise level for each patch: the MAD of what its code leaves unexplained, with a
 * floor. Testing a group updates its sigmas and says whether they moved. Not thread-safe.
 */
final class ResidualNoise implements Predicate<Group> {
  /** The floor, as a share of the global level. */
  private static final float ETA = 0.1f;

  private static final float SETTLED = 0.01f;

  private final float[] floors;
  private final float[] initial;
  private final double[] residual;

  ResidualNoise(int capacity, int pixels) {
    floors = new float[capacity];
    initial = new float[capacity];
    residual = new double[pixels];
  }

  /** Replaces the global level in a raw group by each patch's own, for codes that are all zero. */
  void start(Group group) {
    for (int k = 0; k < group.size; k++) {
      float[] patch = group.patches[k];
      float mean = group.patchMeans[k];
      Arrays.setAll(residual, i -> patch[i] - mean);
      floors[k] = ETA * group.sigmas[k];
      initial[k] = level(k);
      group.sigmas[k] = initial[k];
    }
  }

  /** Takes a group whose patches were divided by the levels that {@link #start} gave. */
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
      float sigma = level(k);
      moved |= Math.abs(sigma - group.sigmas[k]) > SETTLED * sigma;
      group.sigmas[k] = sigma;
    }
    return moved;
  }

  private float level(int k) {
    return Math.max((float) Mad.aboutZero(residual), floors[k]);
  }
}
