package org.sparsedespeckle.core.internal.measuring;

import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Regime;

/** The cube root of intensity on 16 by 16 points of a lattice, over its mean. NaN is missing. */
final class Block {
  static final int SIDE = 16;

  final float[] values = new float[SIDE * SIDE];

  /** The number of points that are present. */
  final int pixels;

  Block(Plane window, int x, int y, Grid lattice) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      float value = window.getOrNaN(x + i % SIDE * lattice.across(), y + i / SIDE * lattice.down());
      values[i] = value <= 0 ? 0 : FastMath.pow(value, (float) Regime.POWER);
      if (!Float.isNaN(value)) {
        sum += values[i];
        count++;
      }
    }
    pixels = count;
    float inverse = (float) (count / sum);
    for (int i = 0; i < values.length; i++) {
      values[i] *= inverse;
    }
  }

  /** Returns half the mean square of the difference over a step, or NaN without such a pair. */
  static double variogram(Iterable<Block> blocks, int dx, int dy) {
    double sum = 0;
    long count = 0;
    int offset = dy * SIDE + dx;
    for (Block block : blocks) {
      float[] values = block.values;
      for (int row = 0; row < (SIDE - dy) * SIDE; row += SIDE) {
        float squares = 0;
        for (int i = row + Math.max(-dx, 0); i < row + SIDE - Math.max(dx, 0); i++) {
          float difference = values[i + offset] - values[i];
          if (!Float.isNaN(difference)) {
            squares += difference * difference;
            count++;
          }
        }
        sum += squares;
      }
    }
    return sum / (2 * count);
  }
}
