package org.sparsedespeckle.core.internal.encoding;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.sparsedespeckle.core.internal.raster.Plane;

/** Finds a band that is the difference or the ratio of two others, pixel by pixel. */
final class Differences {
  /** How far a stored result may lie from the exact one, in typical steps between its pixels. */
  private static final double TOLERANCE = 0.05;

  private static final int FEWEST_FITS = 16;
  private static final int MOST_MISSES = 8;

  private Differences() {}

  /** Each of the three in c = a - b is a difference of sorts, so only earlier bands count. */
  static boolean isOfTwo(SampledBand band, List<SampledBand> earlier) {
    if (earlier.size() < 2) {
      return false;
    }
    double tolerance = TOLERANCE * FormFeatures.noise(band.windows(), band.values());
    for (SampledBand first : earlier) {
      for (SampledBand second : earlier) {
        if (!first.equals(second)
            && (follows(band, first, second, (a, b) -> a - b, tolerance)
                || follows(band, first, second, (a, b) -> a / b, tolerance))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean follows(
      SampledBand band,
      SampledBand first,
      SampledBand second,
      DoubleBinaryOperator rule,
      double tolerance) {
    int count =
        Math.min(band.windows().size(), Math.min(first.windows().size(), second.windows().size()));
    int fits = 0;
    int misses = 0;
    for (int i = 0; i < count && misses < MOST_MISSES; i++) {
      Plane window = band.windows().get(i);
      for (int y = window.top(); y < window.bottom() && misses < MOST_MISSES; y++) {
        int x = window.left() + (y - window.top()) % window.width();
        double expected =
            rule.applyAsDouble(
                first.windows().get(i).getOrNaN(x, y), second.windows().get(i).getOrNaN(x, y));
        double miss = Math.abs(expected - window.get(x, y));
        fits += miss <= tolerance ? 1 : 0;
        misses += miss > tolerance && Double.isFinite(miss) ? 1 : 0;
      }
    }
    return fits >= FEWEST_FITS && fits > 10 * misses;
  }
}
