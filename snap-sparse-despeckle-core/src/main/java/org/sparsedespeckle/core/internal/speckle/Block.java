package org.sparsedespeckle.core.internal.speckle;

import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * What a small block of amplitudes says about speckle.
 *
 * <p>The mixed difference at lags (a, b) is half the alternating sum of the corners of an a by b
 * rectangle. It cancels gradients and every edge along an axis. In speckle of variance v with
 * separable correlation, its mean square is v (1 - across(a)) (1 - down(b)).
 */
final class Block {
  static final int SIDE = 16;

  /** The lag at which speckle is taken to be uncorrelated. */
  static final int FAR = 4;

  /** The mean square at lags (a, 1), for a from 1, over the squared mean. */
  final double[] across = new double[FAR];

  /** The same at lags (1, b). */
  final double[] down = new double[FAR];

  /** The relative variance among the means of 4 by 4 cells: mostly the scene, little speckle. */
  double texture;

  /** The mean of {@link LooksMap#roughness}. */
  double roughness;

  private final float[] values = new float[SIDE * SIDE];

  private Block() {}

  /** Measures the block at a position, unless it is mostly missing, saturated or constant. */
  static Optional<Block> at(Plane amplitude, int x, int y) {
    Block block = new Block();
    Plane part = amplitude.copy(new Region(x, y, SIDE, SIDE));
    for (int row = 0; row < SIDE; row++) {
      System.arraycopy(part.row(y + row), 0, block.values, row * SIDE, SIDE);
    }
    return block.measure() ? Optional.of(block) : Optional.empty();
  }

  private boolean measure() {
    double sum = 0;
    int count = 0;
    int ties = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Float.isNaN(values[i])) {
        sum += values[i];
        count++;
        ties += i >= SIDE && values[i] == values[i - SIDE] && values[i] == values[i - 1] ? 1 : 0;
      }
    }
    if (count < values.length / 2 || ties > count / 3 || !(sum > 0)) {
      return false;
    }
    float inverse = (float) (count / sum);
    for (int i = 0; i < values.length; i++) {
      values[i] *= inverse;
    }
    double check = 0;
    for (int lag = 1; lag <= FAR; lag++) {
      across[lag - 1] = mixedDifference(lag, 1);
      down[lag - 1] = lag == 1 ? across[0] : mixedDifference(1, lag);
      check += across[lag - 1] + down[lag - 1];
    }
    measureTexture();
    measureRoughness();
    return check > 0 && across[0] > 0;
  }

  private double mixedDifference(int a, int b) {
    float sum = 0;
    int count = 0;
    for (int y = 0; y < SIDE - b; y++) {
      for (int i = y * SIDE; i < (y + 1) * SIDE - a; i++) {
        float difference =
            values[i] - values[i + a] - values[i + b * SIDE] + values[i + b * SIDE + a];
        if (!Float.isNaN(difference)) {
          sum += difference * difference;
          count++;
        }
      }
    }
    return sum / (4.0 * count);
  }

  private void measureTexture() {
    int cells = SIDE / 4;
    double[] sums = new double[cells * cells];
    int[] counts = new int[sums.length];
    for (int i = 0; i < values.length; i++) {
      if (!Float.isNaN(values[i])) {
        int cell = i / SIDE / 4 * cells + i % SIDE / 4;
        sums[cell] += values[i] - 1;
        counts[cell]++;
      }
    }
    int total = 0;
    for (int cell = 0; cell < sums.length; cell++) {
      texture += sums[cell] * sums[cell] / Math.max(counts[cell], 1);
      total += counts[cell];
    }
    texture /= total;
  }

  private void measureRoughness() {
    int count = 0;
    for (int i = 0; i < values.length - SIDE; i++) {
      if (i % SIDE < SIDE - 1) {
        float value =
            LooksMap.roughness(values[i], values[i + 1], values[i + SIDE], values[i + SIDE + 1]);
        if (!Float.isNaN(value)) {
          roughness += value;
          count++;
        }
      }
    }
    roughness /= Math.max(count, 1);
  }
}
