package org.sparsedespeckle.core.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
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

  /** A scene that adds less than this share to the speckle's variance is nearly featureless. */
  private static final double FEATURELESS = 0.4;

  private static final int FEWEST = 64;

  /** No shift, then those by which a band may be out of register, in cells. */
  private static final int[][] SHIFTS = {
    {0, 0}, {3, 0}, {-3, 0}, {0, 3}, {0, -3}, {2, 2}, {2, -2}, {-2, 2}, {-2, -2}
  };

  /** The standard errors that prove a shift. Neighbouring contrasts share some of their speckle. */
  private static final double SURE = 3.5;

  /** The mean logarithm of the intensity. */
  final float level;

  /** The relative variance of the speckle's cube root. */
  final double variance;

  private final double patchVariance;
  private final float[] points;
  private final float[] patches;

  /** The contrasts of the slightly blurred band, after each shift. */
  private final float[][] edges = new float[SHIFTS.length][];

  /** Takes the contrasts of windows of intensity. All bands of a stack use one grid. */
  public Fingerprint(List<Plane> windows, Regime regime, Grid grid) {
    Grid patch = grid.times(PATCH);
    variance = new GammaLaw(regime.looks()).variation(Regime.POWER);
    patchVariance = new GammaLaw(regime.averaged(patch).looks()).variation(Regime.POWER);
    float wild = WILD * (float) Math.sqrt(2 * variance);
    points = contrasts(windows, APART * grid.across(), APART * grid.down(), wild, 0, 0);
    Blur blur = Blur.gaussian(Math.sqrt(grid.across() * grid.down()));
    List<Plane> blurred =
        windows.stream().map(window -> blur.apply(window, window.region())).toList();
    for (int i = 0; i < edges.length; i++) {
      edges[i] =
          contrasts(
              blurred,
              APART * grid.across(),
              APART * grid.down(),
              STARK,
              SHIFTS[i][0] * grid.across(),
              SHIFTS[i][1] * grid.down());
    }
    List<Plane> means = windows.stream().map(patch::average).toList();
    patches = contrasts(means, 2, 2, STARK + WILD * (float) Math.sqrt(patchVariance), 0, 0);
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
  private static float[] contrasts(
      List<Plane> windows, int across, int down, float limit, int dx, int dy) {
    long size = windows.stream().mapToLong(window -> window.region().size()).sum();
    // An odd step, which does not stay in the same columns.
    int step = (int) (size / MOST) | 1;
    float[] contrasts = new float[(int) (size / step) + windows.size()];
    int count = 0;
    for (Plane window : windows) {
      Region region = window.region();
      for (int i = 0; i < region.size(); i += step) {
        int x = region.x() + i % region.width() + dx;
        int y = region.y() + i / region.width() + dy;
        float other =
            count % 2 == 0 ? window.getOrNaN(x + across, y) : window.getOrNaN(x, y + down);
        float a = FastMath.pow(Math.max(window.getOrNaN(x, y), 0), (float) Regime.POWER);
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

  /** Returns whether this band is surely more like another after a shift of about three cells. */
  boolean isShiftedFrom(Fingerprint other) {
    for (int shift = 1; shift < SHIFTS.length; shift++) {
      double sum = 0;
      double square = 0;
      for (int i = 0; i < edges[0].length; i++) {
        float gain = other.edges[0][i] * (edges[shift][i] - edges[0][i]);
        if (!Float.isNaN(gain)) {
          sum += gain;
          square += gain * gain;
        }
      }
      if (sum > SURE * Math.sqrt(square)) {
        return true;
      }
    }
    return false;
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

  /**
   * Returns the likeness of this band's scene to another's, up to 1, or NaN if they do not meet.
   */
  double sharedScene(Fingerprint other) {
    Moments moments = Moments.of(patches, other.patches);
    if (moments.count < FEWEST / 8) {
      return Double.NaN;
    }
    double speckle = Math.sqrt(patchVariance * other.patchVariance);
    // With some of their speckle counted as shared, two featureless scenes are alike.
    double both = moments.both + (FEATURELESS - sharedSpeckle(other)) * speckle;
    double stronger = Math.max(moments.first - patchVariance, moments.second - other.patchVariance);
    return both / (Math.max(stronger, 0) + FEATURELESS * speckle);
  }
}
