package org.sparsedespeckle.benchmarks.fitting;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.scenes.Chip;

/** Measures speckle that has no ground under it, which gives the answer to fit to. */
final class TrueSpeckle {
  /** A correlation is summed until it falls to this, from where on it is mostly chance. */
  private static final double SPENT = 0.02;

  private static final int FARTHEST = 30;

  /** A narrower bell than this, in steps, cannot be told from a point. */
  private static final double NARROWEST = 0.5;

  private final int width;
  private final float[] departures;
  private final double variance;

  private TrueSpeckle(Chip speckle) {
    width = speckle.width();
    Chip roots = speckle.map(v -> FastMath.pow((float) v, (float) SpeckleStatistics.POWER));
    double mean = roots.mean();
    departures = roots.map(v -> v / mean - 1).read(roots.bounds());
    variance = covariance(0);
  }

  static Measurement of(Chip speckle) {
    TrueSpeckle own = new TrueSpeckle(speckle);
    if (own.variance < SpeckleStatistics.POWER * SpeckleStatistics.POWER / Measurement.MOST_LOOKS) {
      return new Measurement(Math.log(Measurement.MOST_LOOKS), 0, 0, 0, 0, 0);
    }
    double across = own.grain(1);
    double down = own.grain(own.width);
    double falling = steepness(own.grain(own.width + 1));
    double rising = steepness(own.grain(own.width - 1));
    double a = steepness(across);
    double b = steepness(down);
    double tilt = (falling - rising) / (falling + rising) * (a + b) / (2 * Math.sqrt(a * b));
    return new Measurement(
        Math.log(GammaLaw.looksOf(own.variance, SpeckleStatistics.POWER)),
        Math.log(across),
        Math.log(down),
        Math.max(-1, Math.min(tilt, 1)),
        0,
        0);
  }

  private static double steepness(double grain) {
    return Math.pow(Math.max(Correlation.widthOf(grain), NARROWEST), -2);
  }

  private double grain(int step) {
    double sum = 1;
    double correlation = 1;
    for (int lag = 1; lag <= FARTHEST && correlation > SPENT; lag++) {
      correlation = covariance(lag * step) / variance;
      sum += 2 * correlation;
    }
    return Math.max(sum, 1);
  }

  /** The few pairs that wrap around a row's end are independent, and count for little. */
  private double covariance(int offset) {
    float[] shifted = Arrays.copyOfRange(departures, offset, departures.length);
    return (double) Rows.dot(departures, shifted, shifted.length) / shifted.length;
  }
}
