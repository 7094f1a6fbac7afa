package org.sparsedespeckle.core.internal.speckle;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The correlation of speckle between two pixels, by the step from one to the other. Immutable.
 *
 * @param table by step down, from 0, and then by step across, from minus the radius
 */
@SuppressWarnings("ArrayRecordComponent") // Correlations are never compared.
public record Correlation(int radiusX, int radiusY, double[][] table) {
  /** The exponent at which a bell is cut off: it is then a thousandth. */
  private static final double CUT = 7;

  private static final int LONGEST_RADIUS = 48;

  /** A correlation as a formula. It is the same for a step and for its opposite. */
  public interface ByStep {
    double at(int dx, int dy);
  }

  /** Tabulates a formula up to a step along each axis. Longer steps are uncorrelated. */
  public static Correlation of(int radiusX, int radiusY, ByStep formula) {
    double[][] table = new double[radiusY + 1][2 * radiusX + 1];
    for (int dy = 0; dy <= radiusY; dy++) {
      for (int dx = -radiusX; dx <= radiusX; dx++) {
        table[dy][dx + radiusX] = formula.at(dx, dy);
      }
    }
    return new Correlation(radiusX, radiusY, table);
  }

  /**
   * Returns a Gaussian bell with a given grain along each axis.
   *
   * @param tilt from -1 to 1; a positive one stretches the bell along the rising diagonal
   */
  public static Correlation gaussian(double grainX, double grainY, double tilt) {
    double width = widthOf(grainX);
    double height = widthOf(grainY);
    double extent = Math.sqrt(CUT / (1 - tilt * tilt));
    return of(
        (int) Math.min(extent * width, LONGEST_RADIUS),
        (int) Math.min(extent * height, LONGEST_RADIUS),
        (dx, dy) -> {
          double u = dx / width;
          double v = dy / height;
          return StrictMath.exp(-(u * u + v * v + 2 * tilt * u * v));
        });
  }

  /** Returns the step at which a Gaussian bell of a given grain has fallen to 1 / e. */
  public static double widthOf(double grain) {
    double low = 0;
    double high = grain;
    for (int halving = 0; halving < 24; halving++) {
      double width = (low + high) / 2;
      double sum = 1;
      for (int lag = 1; lag <= 3 * width + 1; lag++) {
        sum += 2 * StrictMath.exp(-lag * lag / (width * width));
      }
      low = sum < grain ? width : low;
      high = sum < grain ? high : width;
    }
    return high;
  }

  public double at(int dx, int dy) {
    if (Math.abs(dx) > radiusX || Math.abs(dy) > radiusY) {
      return 0;
    }
    return dy < 0 ? table[-dy][radiusX - dx] : table[dy][radiusX + dx];
  }

  /** Returns a function of the correlation at each step. */
  public Correlation map(DoubleUnaryOperator function) {
    return of(radiusX, radiusY, (dx, dy) -> function.applyAsDouble(at(dx, dy)));
  }

  /** Returns the length of one grain along a row: the sum of the correlation over all lags. */
  public double grainX() {
    return IntStream.rangeClosed(-radiusX, radiusX).mapToDouble(dx -> at(dx, 0)).sum();
  }

  /** Returns the length of one grain along a column. */
  public double grainY() {
    return IntStream.rangeClosed(-radiusY, radiusY).mapToDouble(dy -> at(0, dy)).sum();
  }

  /** Returns the share of the variance that is left in the mean of a cell of pixels. */
  public double cellVariance(int width, int height) {
    return betweenCells(width, height, 0, 0);
  }

  /** Returns the correlation after the pixels are averaged in cells. */
  public Correlation averaged(int width, int height) {
    double variance = cellVariance(width, height);
    return of(
        (radiusX + width - 1) / width,
        (radiusY + height - 1) / height,
        (dx, dy) -> betweenCells(width, height, dx, dy) / variance);
  }

  private double betweenCells(int width, int height, int dx, int dy) {
    double sum = 0;
    for (int j = 1 - height; j < height; j++) {
      for (int i = 1 - width; i < width; i++) {
        sum += (width - Math.abs(i)) * (height - Math.abs(j)) * at(dx * width + i, dy * height + j);
      }
    }
    return sum / ((double) width * width * height * height);
  }

  /**
   * Returns the variance that unit noise gives each product of cosines on a square patch. These are
   * close to the eigenvalues of its covariance, and the first is the gain of a plain mean.
   */
  public double[] spectrum(int side) {
    double[][] overlaps = cosineOverlaps(side);
    double[] spectrum = new double[side * side];
    int across = Math.min(radiusX, side - 1);
    int down = Math.min(radiusY, side - 1);
    for (int i = 0; i < spectrum.length; i++) {
      for (int dy = -down; dy <= down; dy++) {
        for (int dx = -across; dx <= across; dx++) {
          spectrum[i] +=
              overlaps[i % side][Math.abs(dx)] * overlaps[i / side][Math.abs(dy)] * at(dx, dy);
        }
      }
      spectrum[i] = Math.max(spectrum[i], 0);
    }
    return spectrum;
  }

  /** Returns the product of each unit cosine with itself, by frequency and then by lag. */
  private static double[][] cosineOverlaps(int side) {
    double[][] overlaps = new double[side][side];
    double[] cosine = new double[side];
    for (int u = 0; u < side; u++) {
      for (int i = 0; i < side; i++) {
        cosine[i] = Math.sqrt((u == 0 ? 1.0 : 2.0) / side);
        cosine[i] *= StrictMath.cos(Math.PI * (i + 0.5) * u / side);
        for (int j = 0; j <= i; j++) {
          overlaps[u][i - j] += cosine[i] * cosine[j];
        }
      }
    }
    return overlaps;
  }
}
