package org.sparsedespeckle.core.internal.measuring;

import java.util.List;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.Fitted;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * Tells texture that is as fine as the speckle from it, by the side to which the samples lean.
 *
 * <p>Log speckle leans to the dark side and log texture to the bright. With Fisher's law, where
 * texture is an inverse gamma, the third cumulant is that of pure speckle times 1 - 2 t, for a
 * share t of texture in the variance.
 */
final class Texture {
  /** How many standard errors a lean must exceed. */
  private static final double SURE = 2.5;

  /** About this many pixels of blocks that overlap say as much as a separate one. */
  private static final double OVERLAP = 3;

  /** A cube root this far under the mean, 45 dB in intensity, is taken to lie there. */
  private static final float DARKEST = 0.03f;

  private Texture() {}

  /**
   * Returns the share of the variance in some blocks that is surely not speckle.
   *
   * @param neighbours the sum of the correlations with the next pixel along each axis
   * @param grain the lattice points that hold one independent sample
   */
  static double share(List<Block> blocks, double neighbours, double grain) {
    double second = 0;
    double third = 0;
    long count = 0;
    float[] logs = new float[Block.SIDE * Block.SIDE];
    for (Block block : blocks) {
      int present = 0;
      float sum = 0;
      for (float value : block.values) {
        if (!Float.isNaN(value)) {
          logs[present] = FastMath.log(Math.max(value, DARKEST));
          sum += logs[present++];
        }
      }
      for (int i = 0; i < present; i++) {
        double departure = logs[i] - sum / present;
        second += departure * departure;
        third += departure * departure * departure;
      }
      count += present;
    }
    second /= count;
    double skewness = third / count / (second * Math.sqrt(second));
    double pure = skewness(second / (Regime.POWER * Regime.POWER));
    double error = Math.sqrt(6 * grain * OVERLAP / count) / (2 * -pure);
    // Interpolation mixes looks of unequal weight, which also lean less. It always correlates.
    double resampled = Fitted.RESAMPLED_TEXTURE * Math.min(neighbours, 1);
    double share = (1 - skewness / pure) / 2 - Math.max(resampled, SURE * error);
    return share > 0 ? Math.min(share, Fitted.MOST_TEXTURE) : 0;
  }

  /** Returns what is left of a measured correlation without a share of texture. It never rises. */
  static Correlation without(Correlation measured, double share) {
    double borrowed = share * Fitted.TEXTURE_CORRELATION;
    return measured.map(r -> Math.max(0, Math.min((r - borrowed) / (1 - share), r)));
  }

  /** Returns the skewness of log speckle that has a given variance. */
  private static double skewness(double variance) {
    // The inverse of the trigamma function, which is close to 1 / L + 1 / (2 L^2).
    GammaLaw law = new GammaLaw((1 + Math.sqrt(1 + 2 * variance)) / (2 * variance));
    double mean = law.mean(t -> t);
    double second = law.mean(t -> (t - mean) * (t - mean));
    return law.mean(t -> (t - mean) * (t - mean) * (t - mean)) / (second * Math.sqrt(second));
  }
}
