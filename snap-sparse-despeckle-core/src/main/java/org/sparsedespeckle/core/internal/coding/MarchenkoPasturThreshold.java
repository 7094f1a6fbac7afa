package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.EmpiricalConstants;

/**
 * The energy of the strongest atom that unit noise alone gives a group. Immutable.
 *
 * <p>For K patches whose noise has covariance eigenvalues q, it is the upper end of the
 * Marchenko-Pastur law: the least value of K / x + sum of q / (1 - x q), for x between 0 and 1 /
 * max q. White noise on p by p pixels gives (p + sqrt K)^2.
 */
public final class MarchenkoPasturThreshold {
  private static final int STEPS = 100;

  private final float[] bySize;
  private final float certain;
  private final double gain;

  public MarchenkoPasturThreshold(int patch, int capacity, Correlation correlation) {
    double[] spectrum = correlation.spectrum(patch);
    gain = Arrays.stream(spectrum).max().orElseThrow();
    certain = (float) (1.3 * StrictMath.pow(gain, EmpiricalConstants.BELIEF_POWER));
    double[] sums = new double[STEPS];
    for (int step = 1; step < STEPS; step++) {
      for (double q : spectrum) {
        sums[step] += q / (1 - q / gain * step / STEPS);
      }
    }
    bySize = new float[capacity + 1];
    for (int size = 1; size <= capacity; size++) {
      double least = Double.POSITIVE_INFINITY;
      for (int step = 1; step < STEPS; step++) {
        least = Math.min(least, size * gain * STEPS / step + sums[step]);
      }
      bySize[size] = (float) (least * StrictMath.pow(gain, EmpiricalConstants.THRESHOLD_POWER));
    }
  }

  /** Returns the threshold for a group of {@code size} patches. */
  public float of(int size) {
    return bySize[size];
  }

  /**
   * Returns how far, from 0 to 1, a group is believed to hold any structure. A strongest atom just
   * over the threshold is more often chance, and would draw worms on flat ground.
   */
  public float belief(float strongest, int size) {
    return Math.min((strongest / bySize[size] - 1) / (certain - 1), 1);
  }

  /** Returns how many times more variance a patch's mean has than it would in white noise. */
  public double gain() {
    return gain;
  }
}
