package org.sparsedespeckle.core.internal.transform;

import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;

/**
 * Yeo-Johnson on the log ratio of a pixel to its pilot, for one number of looks. Immutable.
 *
 * <p>The curve has mean 0 and mean slope 1 over the speckle, so adding it to the log pilot
 * estimates the log reflectivity without bias. Beyond what speckle reaches, its slope is 1, so that
 * a thin road or a wall keeps its contrast, down to a floor.
 */
final class SpeckleCurve {
  private static final int SIZE = 512;
  private static final double TAIL = 1e-4;

  /**
   * Added to the most Gaussian lambda, over the looks. A patch averages many pixels, so at few
   * looks less variance is worth more than less skew.
   */
  private static final double LEAN = 0.45;

  /** A pixel this far under a uniform neighbourhood (20 dB) is a clipped value, not a shadow. */
  private static final double DEEPEST = -4.6;

  /** The deviation of the curve over the speckle. */
  final float sigma;

  /** What makes the plain logarithm unbiased. */
  final float logBias;

  /** The mean intensity over the squared mean amplitude. */
  final float spread;

  /** One over the relative excess in that spread which marks an edge and not chance. */
  final float evenness;

  private final float[] table = new float[SIZE + 2];
  private final float low;
  private final float high;
  private final float perUnit;

  SpeckleCurve(double looks, boolean plainLog) {
    GammaLaw law = new GammaLaw(looks);
    double lambda = YeoJohnson.search(law.nodes(), law.weights()).lambda();
    YeoJohnson yj = new YeoJohnson(plainLog ? 1 : Math.min(lambda + LEAN / looks, 2));
    double from = Math.max(law.quantile(TAIL), DEEPEST);
    double to = law.quantile(1 - TAIL);
    double slope = law.mean(yj::slope);
    DoubleUnaryOperator curve =
        t -> {
          double inside = Math.max(from, Math.min(t, to));
          return yj.apply(inside) / slope + Math.max(t, DEEPEST) - inside;
        };
    double mean = law.mean(curve);
    sigma = (float) Math.sqrt(law.mean(t -> StrictMath.pow(curve.applyAsDouble(t) - mean, 2)));
    logBias = (float) -law.mean(t -> t);
    spread = (float) (1 + law.variation(0.5));
    evenness = (float) (1 / (0.22 + 0.25 / (looks * Math.sqrt(looks))));
    low = (float) from;
    high = (float) to;
    perUnit = SIZE / (high - low);
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) (curve.applyAsDouble(low + i / perUnit) - mean);
    }
  }

  float apply(float logRatio) {
    if (logRatio < low) {
      return table[0] + Math.max(logRatio - low, (float) DEEPEST - low);
    }
    if (logRatio > high) {
      return table[SIZE] + (logRatio - high);
    }
    float position = (logRatio - low) * perUnit;
    int index = (int) position;
    return table[index] + (position - index) * (table[index + 1] - table[index]);
  }
}
