package org.sparsedespeckle.core.internal.meaning;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.sparsedespeckle.core.internal.raster.Plane;

/** What the other bands of a product say about one of them. */
record Neighbours(List<Evidence> group, int index) {
  /** A variation under this would take 10,000 looks. */
  private static final double LEAST_VARIATION = 0.01;

  Evidence band() {
    return group.get(index);
  }

  /** Returns whether the band holds no speckle. */
  boolean isLayer() {
    Smoothness smoothness = band().smoothness();
    Shape shape = band().shape();
    Values values = band().values();
    if (smoothness.stepwise() || (band().fill().isPresent() && !(values.min() < values.max()))) {
      return true;
    } else if (!shape.isKnown()) {
      return false;
    }
    boolean leans = Math.abs(shape.flat().lean()) > Math.max(0.25, 2 * shape.flat().leanError());
    boolean faint = shape.flat().spread() < LEAST_VARIATION * Math.abs(shape.flat().level());
    // The mean of many dates has hardly more grain than a height.
    boolean backscatter =
        (shape.spreadsWithLevel() && (shape.leansBright() || smoothness.step() == 1))
            || (values.quantile(0.9) < 0 && values.median() > -40);
    if ((smoothness.hasNoGrain() && !backscatter) || (faint && !shape.leansDark())) {
      return true;
    }
    // Alone, the rest could be speckle on a very fine grid. But bands on one grid share a grain.
    List<Evidence> speckled =
        group.stream()
            .filter(other -> !other.equals(band()))
            .filter(other -> other.smoothness().isGrainy() && other.shape().isKnown())
            .toList();
    return !backscatter
        && !speckled.isEmpty()
        && ((!smoothness.isGrainy() && speckled.stream().anyMatch(this::isFarRougher))
            || (!leans
                && isAngle()
                && speckled.stream().allMatch(Neighbours::isCalibratedOrAngle)
                && speckled.stream().anyMatch(Neighbours::isCalibrated)));
  }

  private boolean isFarRougher(Evidence other) {
    return !(other.smoothness().from4() + 0.3 > band().smoothness().from4());
  }

  /** The slopes in a local incidence angle are as rough as speckle, but lie between 0 and 180. */
  private boolean isAngle() {
    return isAngle(band()) && !band().shape().leansDark() && !band().shape().spreadsWithLevel();
  }

  private static boolean isAngle(Evidence band) {
    Values values = band.values();
    return values.quantile(0.01) >= 0 && values.max() <= 180 && values.median() > 15;
  }

  private static boolean isCalibrated(Evidence band) {
    return band.values().median() < 1;
  }

  private static boolean isCalibratedOrAngle(Evidence band) {
    return isCalibrated(band) || (isAngle(band) && !band.shape().leansBright());
  }

  /** Returns whether the band is the difference or the ratio of two others, pixel by pixel. */
  boolean isContrast() {
    // Each of the three in c = a - b is a difference of sorts: the others come first.
    List<Evidence> before = group.subList(0, index);
    for (Evidence first : before) {
      for (Evidence second : before) {
        if (!first.equals(second)
            && (follows(first, second, (a, b) -> a - b)
                || follows(first, second, (a, b) -> a / b))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean follows(Evidence first, Evidence second, DoubleBinaryOperator rule) {
    int count =
        Math.min(
            band().windows().size(), Math.min(first.windows().size(), second.windows().size()));
    double tolerance = 0.05 * band().shape().flat().spread();
    int fits = 0;
    int misses = 0;
    for (int i = 0; i < count && misses < 8; i++) {
      Plane window = band().windows().get(i);
      for (int y = window.top(); y < window.bottom() && misses < 8; y++) {
        int x = window.left() + (y - window.top()) % window.width();
        double expected =
            rule.applyAsDouble(
                first.windows().get(i).getOrNaN(x, y), second.windows().get(i).getOrNaN(x, y));
        double miss = Math.abs(expected - window.get(x, y));
        fits += miss <= tolerance ? 1 : 0;
        misses += miss > tolerance && Double.isFinite(miss) ? 1 : 0;
      }
    }
    return fits >= 16 && fits > 10 * misses;
  }
}
