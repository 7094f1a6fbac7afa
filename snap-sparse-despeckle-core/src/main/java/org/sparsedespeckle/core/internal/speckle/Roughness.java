package org.sparsedespeckle.core.internal.speckle;

import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * How rough the amplitude is around each cell of 4 by 4 pixels, at three scales.
 *
 * <p>Each value is the local mean of the logarithm of a cell's squared contrast. A mean of
 * logarithms passes a seam halfway between its sides, and an edge moves it little.
 */
public final class Roughness {
  /** The side of a cell, in pixels. */
  public static final int CELL = 4;

  private static final Blur NEAR = Blur.gaussian(1.5);

  /** How many cells around one its values depend on. */
  static final int CELLS_AROUND = NEAR.radius() + 1;

  /** The least squared contrast: about that of a million looks. */
  private static final float SMOOTHEST = 1e-7f;

  private static final double EULER = 0.5772156649;

  private final Region cells;
  private final Plane amplitude;
  private @Nullable Plane halved;

  /** Prepares for some cells, from intensity that covers {@link #CELLS_AROUND} more. */
  public Roughness(Plane intensity, Region cells) {
    this.cells = cells;
    amplitude = intensity.copy(new Grid(CELL, CELL).pixels(cells.grow(CELLS_AROUND)));
    for (int y = amplitude.top(); y < amplitude.bottom(); y++) {
      Rows.root(amplitude.row(y));
    }
  }

  private Plane halved() {
    if (halved == null) {
      halved = Grid.PAIRS.average(amplitude);
    }
    return halved;
  }

  /** Returns the checkerboard contrast among pixels, which no gradient or straight edge has. */
  public Plane fine() {
    return measure(amplitude, CELL, Roughness::checkerboard);
  }

  /** Returns the checkerboard contrast among the means of 2 by 2 pixels. */
  public Plane medium() {
    return measure(halved(), CELL / 2, Roughness::checkerboard);
  }

  /** Returns the gradient among the cells' means, which is mostly the scene's. */
  Plane coarse() {
    return measure(Grid.PAIRS.average(halved()), 1, Roughness::gradient);
  }

  /** Returns what pure speckle gives for {@link #fine}, with a side of 1, or {@link #medium}. */
  static float ofCheckerboard(SpeckleStatistics speckle, int side) {
    Correlation among = speckle.correlation().averaged(side, side);
    int terms = CELL / side;
    double own = covariance(among, 0, 0);
    double shared = 0;
    for (int dy = 1 - terms; dy < terms; dy++) {
      for (int dx = 1 - terms; dx < terms; dx++) {
        double relative = covariance(among, dx, dy) / own;
        shared += (terms - Math.abs(dx)) * (terms - Math.abs(dy)) * relative * relative;
      }
    }
    // The mean logarithm of a chi-square over its mean, by the digamma function's series.
    double freedom = (double) terms * terms * terms * terms / shared;
    double bias = 1 / freedom + 1 / (3 * freedom * freedom);
    return (float) (StrictMath.log(variation(speckle, side) * own / 16) - bias);
  }

  /** Returns what pure speckle gives for {@link #coarse}. */
  static float ofGradient(SpeckleStatistics speckle) {
    Correlation among = speckle.correlation().averaged(CELL, CELL);
    double apart = 1 - (among.at(1, 1) + among.at(1, -1)) / 2;
    return (float) (StrictMath.log(variation(speckle, CELL) * apart / 2) - EULER);
  }

  private static double variation(SpeckleStatistics speckle, int side) {
    return new GammaLaw(speckle.looks()).variation(0.5)
        * speckle.correlation().cellVariance(side, side);
  }

  /** Returns the covariance of two checkerboard sums that are a step apart. */
  private static double covariance(Correlation correlation, int dx, int dy) {
    double sum = 0;
    for (int j = -1; j <= 1; j++) {
      for (int i = -1; i <= 1; i++) {
        sum += (i == 0 ? 2 : -1) * (j == 0 ? 2 : -1) * correlation.at(dx + i, dy + j);
      }
    }
    return sum;
  }

  /** Squares a contrast of four corners in each column, and writes it into {@code b}. */
  private interface Contrast {
    void square(float[] a, float[] b, float[] c, float[] d);
  }

  private static void checkerboard(float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < b.length; i++) {
      float contrast = ((a[i] + d[i]) - (b[i] + c[i])) / ((a[i] + d[i]) + (b[i] + c[i]));
      b[i] = contrast * contrast;
    }
  }

  private static void gradient(float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < b.length; i++) {
      float inverse = 1 / ((a[i] + d[i]) + (b[i] + c[i]));
      float falling = (a[i] - d[i]) * inverse;
      float rising = (b[i] - c[i]) * inverse;
      b[i] = 2 * (falling * falling + rising * rising);
    }
  }

  private Plane measure(Plane values, int perCell, Contrast contrast) {
    Plane logs = new Plane(cells.grow(NEAR.radius()));
    int left = logs.left() * perCell;
    float[][] corners = new float[4][logs.width() * perCell];
    float[] counts = new float[logs.width()];
    for (int y = logs.top(); y < logs.bottom(); y++) {
      float[] sums = logs.row(y);
      for (int row = y * perCell; row < (y + 1) * perCell; row++) {
        for (int i = 0; i < corners.length; i++) {
          values.read(left + i % 2, row + i / 2, corners[i]);
        }
        contrast.square(corners[0], corners[1], corners[2], corners[3]);
        accumulate(corners[1], perCell, sums, counts);
      }
      for (int i = 0; i < sums.length; i++) {
        // A cell that is mostly missing would add more chance than knowledge, and one that is
        // constant was clipped or painted.
        boolean enough = 2 * counts[i] > perCell * perCell && sums[i] > 0;
        sums[i] = enough ? FastMath.log(sums[i] / counts[i] + SMOOTHEST) : Float.NaN;
        counts[i] = 0;
      }
    }
    return NEAR.apply(logs, cells);
  }

  private static void accumulate(float[] squares, int perCell, float[] sums, float[] counts) {
    for (int cell = 0; cell < sums.length; cell++) {
      float sum = 0;
      int count = 0;
      for (int i = cell * perCell; i < (cell + 1) * perCell; i++) {
        if (!Float.isNaN(squares[i])) {
          sum += squares[i];
          count++;
        }
      }
      sums[cell] += sum;
      counts[cell] += count;
    }
  }
}
