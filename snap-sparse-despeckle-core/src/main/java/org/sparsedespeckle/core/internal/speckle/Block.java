package org.sparsedespeckle.core.internal.speckle;

import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * What a small block of amplitudes says about speckle.
 *
 * <p>Each statistic is the mean square of a difference along one axis of a difference along the
 * other, over the squared mean. That cancels gradients and every edge along an axis.
 */
final class Block {
  static final int SIDE = 16;

  /** The lag at which speckle is taken to be uncorrelated. */
  static final int FAR = 4;

  /** For each lag from 1, a multiple of one less the speckle's correlation along a row. */
  final double[] across = new double[FAR];

  /** The same along a column. */
  final double[] down = new double[FAR];

  /** The speckle's variance, times one less its correlation at lag 1 for each axis. */
  double fine;

  /** The mean of {@link LooksMap#roughness}. */
  double roughness;

  private final float[] values = new float[SIDE * SIDE];

  private Block() {}

  /**
   * Measures the block at a position, unless its gaps leave a statistic without a term.
   *
   * @param order of the difference across the axis whose correlation is measured: 1 or 2
   */
  static Optional<Block> at(Plane amplitude, int x, int y, int order) {
    Block block = new Block();
    Plane part = amplitude.copy(new Region(x, y, SIDE, SIDE));
    for (int row = 0; row < SIDE; row++) {
      System.arraycopy(part.row(y + row), 0, block.values, row * SIDE, SIDE);
    }
    return block.measure(order) ? Optional.of(block) : Optional.empty();
  }

  private boolean measure(int order) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Float.isNaN(values[i])) {
        sum += values[i];
        count++;
      }
    }
    float inverse = (float) (count / sum);
    for (int i = 0; i < values.length; i++) {
      values[i] *= inverse;
    }
    double rows = profile(order, 1, SIDE, across);
    double columns = profile(order, SIDE, 1, down);
    measureSquares();
    return rows + columns > 0 && fine > 0;
  }

  /** Fills in the mean squares by lag, and returns their sum. Axes are steps of the index. */
  private double profile(int order, int along, int athwart, double[] byLag) {
    float[] line = new float[SIDE];
    int[] counts = new int[FAR];
    for (int j = 0; j < SIDE - order; j++) {
      for (int i = 0; i < SIDE; i++) {
        int at = j * athwart + i * along;
        float step = values[at] - values[at + athwart];
        line[i] = order == 1 ? step : step - values[at + athwart] + values[at + 2 * athwart];
      }
      tally(line, byLag, counts);
    }
    double sum = 0;
    for (int lag = 0; lag < FAR; lag++) {
      byLag[lag] /= counts[lag];
      sum += byLag[lag];
    }
    return sum;
  }

  private static void tally(float[] line, double[] squares, int[] counts) {
    for (int lag = 0; lag < FAR; lag++) {
      for (int i = lag + 1; i < line.length; i++) {
        float difference = line[i] - line[i - lag - 1];
        if (!Float.isNaN(difference)) {
          squares[lag] += difference * difference;
          counts[lag]++;
        }
      }
    }
  }

  /** Measures {@link #fine} and {@link #roughness} in the squares of 2 by 2 pixels. */
  private void measureSquares() {
    int whole = 0;
    int lit = 0;
    for (int i = 0; i < values.length - SIDE; i++) {
      if (i % SIDE < SIDE - 1) {
        float a = values[i];
        float b = values[i + 1];
        float c = values[i + SIDE];
        float d = values[i + SIDE + 1];
        float difference = a - b - c + d;
        if (!Float.isNaN(difference)) {
          fine += difference * difference;
          whole++;
        }
        // A square of zeros is whole, but has no contrast.
        float contrast = LooksMap.roughness(a, b, c, d);
        if (!Float.isNaN(contrast)) {
          roughness += contrast;
          lit++;
        }
      }
    }
    fine /= 4 * whole;
    roughness /= Math.max(lit, 1);
  }
}
