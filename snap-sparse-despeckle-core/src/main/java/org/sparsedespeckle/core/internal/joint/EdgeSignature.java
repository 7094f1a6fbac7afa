package org.sparsedespeckle.core.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * A few thousand contrasts of a band, taken at the same places in every band of a stack, from which
 * any two can be compared. Immutable.
 */
public final class EdgeSignature {
  private static final int MOST = 12_000;

  /** Points this many cells apart have independent speckle. */
  private static final int APART = 3;

  /** Edges are sought in a blur of this many cells, between points so many cells apart. */
  private static final double EDGE_BLUR = 1.5;

  private static final int EDGE_SPAN = 4;

  /** Contrasts are held within this many deviations of speckle, or of 8 dB in the scene. */
  private static final float WILD = 3.5f;

  private static final float STARK = 0.6f;

  /** The estimates of looks alone can make up this much shared speckle. */
  private static final double DOUBTFUL = 0.15;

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

  private final float[] points;

  /** The heights of the band's edges, whichever way they go. */
  private final float[] heights;

  /** The contrasts of the slightly blurred band, after each shift. */
  private final float[][] edges = new float[SHIFTS.length][];

  /** Takes the contrasts of windows of intensity. All bands of a stack use one grid. */
  public EdgeSignature(List<Plane> windows, SpeckleStatistics speckle, Grid grid) {
    variance = new GammaLaw(speckle.looks()).variation(SpeckleStatistics.POWER);
    float wild = WILD * (float) Math.sqrt(2 * variance);
    points = contrasts(windows, APART * grid.across(), APART * grid.down(), wild, 0, 0);
    double cell = Math.sqrt(grid.across() * grid.down());
    List<Plane> blurred = blurred(windows, cell);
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
    List<Plane> means = blurred(windows, EDGE_BLUR * cell);
    heights = contrasts(means, EDGE_SPAN * grid.across(), EDGE_SPAN * grid.down(), STARK, 0, 0);
    Transform.magnitude(heights);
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

  private static List<Plane> blurred(List<Plane> windows, double sigma) {
    Blur blur = Blur.gaussian(sigma);
    List<Plane> blurred = windows.stream().map(one -> blur.apply(one, one.region())).toList();
    for (int i = 0; i < blurred.size(); i++) {
      Plane window = windows.get(i);
      for (int y = window.top(); y < window.bottom(); y++) {
        Rows.mask(blurred.get(i).row(y), window.row(y));
      }
    }
    return blurred;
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
        float a = FastMath.pow(Math.max(window.getOrNaN(x, y), 0), (float) SpeckleStatistics.POWER);
        float b = FastMath.pow(Math.max(other, 0), (float) SpeckleStatistics.POWER);
        contrasts[count++] = Math.max(-limit, Math.min(2 * (a - b) / (a + b), limit));
      }
    }
    return Arrays.copyOf(contrasts, count);
  }

  /**
   * Half the mean squares and mean product of two bands' contrasts, and the sum of each one's,
   * where both have data.
   */
  private record Moments(
      double first, double second, double both, double sumA, double sumB, int count) {
    static Moments of(float[] a, float[] b) {
      double first = 0;
      double second = 0;
      double both = 0;
      double sumA = 0;
      double sumB = 0;
      int count = 0;
      for (int i = 0; i < a.length; i++) {
        if (!Float.isNaN(a[i] + b[i])) {
          first += a[i] * a[i];
          second += b[i] * b[i];
          both += a[i] * b[i];
          sumA += a[i];
          sumB += b[i];
          count++;
        }
      }
      return new Moments(
          first / (2 * count), second / (2 * count), both / (2 * count), sumA, sumB, count);
    }

    double correlation() {
      double scale = 2.0 * count * count;
      double variances = (first - sumA * sumA / scale) * (second - sumB * sumB / scale);
      return (both - sumA * sumB / scale) / Math.sqrt(variances);
    }
  }

  /**
   * Returns the correlation of this band's speckle with another's, from 0 to 1. It is no more than
   * that of the samples, which the scene raises, and no more than their difference leaves room for.
   */
  double sharedSpeckle(EdgeSignature other) {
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
  boolean isShiftedFrom(EdgeSignature other) {
    // Edges that go opposite ways, as those of two crops do, are less unlike after any shift.
    float aligned = Moments.of(edges[0], other.edges[0]).both > 0 ? 1 : 0;
    for (int shift = 1; shift < SHIFTS.length; shift++) {
      double sum = 0;
      double square = 0;
      for (int i = 0; i < edges[0].length; i++) {
        float gain = other.edges[0][i] * (edges[shift][i] - aligned * edges[0][i]);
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
  double excess(EdgeSignature other) {
    Moments moments = Moments.of(points, other.points);
    double apart = moments.first + moments.second - 2 * moments.both;
    return moments.count >= FEWEST ? apart / (variance + other.variance) : Double.NaN;
  }

  /**
   * Returns how far this band has its edges where another has: the correlation of their heights, or
   * NaN if the bands do not meet.
   */
  double sharedEdges(EdgeSignature other) {
    Moments moments = Moments.of(heights, other.heights);
    return moments.count >= FEWEST ? moments.correlation() : Double.NaN;
  }
}
