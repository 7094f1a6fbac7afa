package org.sparsedespeckle.core.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * A few thousand contrasts of a band, taken at the same places in every band of a stack, from which
 * any two can be compared. Immutable.
 */
public final class Fingerprint {
  private static final int MOST = 12_000;

  /** Points this many cells apart have independent speckle. */
  private static final int APART = 3;

  /** The cells to the side of the means in which the scene is compared. */
  private static final int PATCH = 4;

  /** Contrasts are held within this many deviations of speckle, or of 8 dB in the scene. */
  private static final float WILD = 3.5f;

  private static final float STARK = 0.6f;

  /** The estimates of looks alone can make up this much shared speckle. */
  private static final double DOUBTFUL = 0.15;

  /** A scene must add this share to the speckle's variance to be compared at all. */
  private static final double FEATURELESS = 0.25;

  private static final int FEWEST = 64;

  /** The mean logarithm of the intensity. */
  final float level;

  /** The relative variance of the speckle's cube root. */
  final double variance;

  private final double patchVariance;
  private final float[] points;
  private final float[] patches;

  /** Takes the contrasts of windows of intensity. All bands of a stack use one grid. */
  public Fingerprint(List<Plane> windows, Regime regime, Grid grid) {
    Grid patch = grid.times(PATCH);
    variance = new GammaLaw(regime.looks()).variation(Regime.POWER);
    patchVariance = new GammaLaw(regime.averaged(patch).looks()).variation(Regime.POWER);
    float wild = WILD * (float) Math.sqrt(2 * variance);
    points = contrasts(windows, APART * grid.across(), APART * grid.down(), wild);
    List<Plane> means = windows.stream().map(patch::average).toList();
    patches = contrasts(means, 2, 2, STARK + WILD * (float) Math.sqrt(patchVariance));
    double sum = 0;
    int count = 0;
    for (Plane window : means) {
      for (float mean : window.toArray(window.region())) {
        sum += mean > 0 ? FastMath.log(mean) : 0;
        count += mean > 0 ? 1 : 0;
      }
    }
    level = (float) (sum / Math.max(count, 1));
  }

  /** Returns the relative steps of the cube root, in turns along a row and along a column. */
  private static float[] contrasts(List<Plane> windows, int across, int down, float limit) {
    long size = windows.stream().mapToLong(window -> window.region().size()).sum();
    // An odd step, which does not stay in the same columns.
    int step = (int) (size / MOST) | 1;
    float[] contrasts = new float[(int) (size / step) + windows.size()];
    int count = 0;
    for (Plane window : windows) {
      Region region = window.region();
      for (int i = 0; i < region.size(); i += step) {
        int x = region.x() + i % region.width();
        int y = region.y() + i / region.width();
        float other =
            count % 2 == 0 ? window.getOrNaN(x + across, y) : window.getOrNaN(x, y + down);
        float a = FastMath.pow(Math.max(window.get(x, y), 0), (float) Regime.POWER);
        float b = FastMath.pow(Math.max(other, 0), (float) Regime.POWER);
        contrasts[count++] = Math.max(-limit, Math.min(2 * (a - b) / (a + b), limit));
      }
    }
    return Arrays.copyOf(contrasts, count);
  }

  /** Half the mean squares and mean product of two bands' contrasts, where both have data. */
  private record Moments(double first, double second, double both, int count) {
    static Moments of(float[] a, float[] b) {
      double first = 0;
      double second = 0;
      double both = 0;
      int count = 0;
      for (int i = 0; i < a.length; i++) {
        if (!Float.isNaN(a[i] + b[i])) {
          first += a[i] * a[i];
          second += b[i] * b[i];
          both += a[i] * b[i];
          count++;
        }
      }
      return new Moments(first / (2 * count), second / (2 * count), both / (2 * count), count);
    }
  }

  /**
   * Returns the correlation of this band's speckle with another's, from 0 to 1. It is no more than
   * that of the samples, which the scene raises, and no more than their difference leaves room for.
   */
  double sharedSpeckle(Fingerprint other) {
    Moments moments = Moments.of(points, other.points);
    double apart = moments.first + moments.second - 2 * moments.both;
    double covariance = Math.min(moments.both, (variance + other.variance - apart) / 2);
    double shared = covariance / Math.sqrt(variance * other.variance);
    if (apart < DOUBTFUL * DOUBTFUL * moments.both) {
      return 1;
    }
    return moments.count >= FEWEST && shared > DOUBTFUL ? Math.min(shared, 1) : 0;
  }

  /** Returns the variance of the fine texture that two bands of independent speckle share. */
  double sharedTexture(Fingerprint other) {
    Moments moments = Moments.of(points, other.points);
    double chance = 2 * Math.sqrt(moments.first * moments.second / moments.count);
    return Math.max(moments.both - chance, 0);
  }

  /**
   * Returns the variance of two bands' difference over what their speckle would give if it were
   * independent. The difference has no texture, so this corrects the estimates of both.
   */
  double excess(Fingerprint other) {
    Moments moments = Moments.of(points, other.points);
    double apart = moments.first + moments.second - 2 * moments.both;
    return moments.count >= FEWEST ? apart / (variance + other.variance) : Double.NaN;
  }

  /** Returns the correlation of this band's scene with another's, or NaN if they do not meet. */
  double sharedScene(Fingerprint other) {
    Moments moments = Moments.of(patches, other.patches);
    if (moments.count < FEWEST / 8) {
      return Double.NaN;
    }
    double first = moments.first - patchVariance;
    double second = moments.second - other.patchVariance;
    double speckle = Math.sqrt(patchVariance * other.patchVariance);
    double both = moments.both - sharedSpeckle(other) * speckle;
    // Two featureless scenes are alike, and a featureless one is like no other.
    double least = FEATURELESS * speckle;
    double greater = Math.max(first, second);
    return greater < least
        ? 1
        : both / Math.sqrt(greater * Math.max(Math.min(first, second), least));
  }
}
