package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * Sums of second differences in blocks of a window, for each of a set of steps.
 *
 * <p>With a, b and c the cube roots of three intensities a step apart, the contrast is (a + c - 2
 * b) / (a + c + 2 b). It is free of the band's scale and of any gradient, and no target takes it
 * past 1.
 */
final class Contrasts {
  /** The steps along a row or a column, and along a diagonal. */
  private static final int[] STRAIGHT = {1, 2, 3, 4, 6, 8, 12};

  private static final int[] SLANTED = {1, 2, 4, 8};

  /** The steps across, then down, then along the falling and the rising diagonal. */
  static final List<Step> STEPS = steps();

  /** The sums: the count, three powers of the contrast's size, and two with its sign. */
  static final int COUNT = 0;

  static final int ROOT = 1;
  static final int SIZE = 2;
  static final int SQUARE = 3;
  static final int SIGNED_ROOT = 4;
  static final int SIGNED_SQUARE = 5;
  static final int SUMS = 6;

  private static final int SIDE = 16;
  private static final int MARGIN = STRAIGHT[STRAIGHT.length - 1];
  private static final float TINY = 1e-20f;

  record Step(int dx, int dy) {
    int length() {
      return Math.max(Math.abs(dx), Math.abs(dy));
    }

    /** Returns the step of this length on the other axis, or on the other diagonal. */
    Step twin() {
      return dx * dy == 0 ? new Step(/* dx= */ dy, /* dy= */ dx) : new Step(-dx, dy);
    }
  }

  private final int width;
  private final Plane roots;
  private final Plane present;
  private final float[][] lines;
  private final float[][] columns;

  private Contrasts(Plane window) {
    width = window.width();
    roots = window.copy(window.region().grow(MARGIN));
    present = new Plane(roots.region());
    for (int y = roots.top(); y < roots.bottom(); y++) {
      split(roots.row(y), present.row(y));
    }
    lines = new float[6][width];
    columns = new float[SUMS][width];
  }

  private static List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    Arrays.stream(STRAIGHT).forEach(lag -> steps.add(new Step(lag, 0)));
    Arrays.stream(STRAIGHT).forEach(lag -> steps.add(new Step(0, lag)));
    Arrays.stream(SLANTED).forEach(lag -> steps.add(new Step(lag, lag)));
    Arrays.stream(SLANTED).forEach(lag -> steps.add(new Step(-lag, lag)));
    return List.copyOf(steps);
  }

  /** Returns for each block of a window of intensity its sums, step after step. */
  static List<float[]> of(Plane window) {
    Contrasts contrasts = new Contrasts(window);
    int height = window.region().height();
    int rows = parts(height);
    List<float[]> all = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      float[][] blocks = new float[parts(window.width())][STEPS.size() * SUMS];
      for (int step = 0; step < STEPS.size(); step++) {
        for (int y = height * row / rows; y < height * (row + 1) / rows; y++) {
          contrasts.add(window.left(), window.top() + y, STEPS.get(step));
        }
        contrasts.collect(blocks, step * SUMS);
      }
      all.addAll(Arrays.asList(blocks));
    }
    return all;
  }

  private static int parts(int extent) {
    return Math.max((extent + SIDE / 2) / SIDE, 1);
  }

  private static void split(float[] row, float[] present) {
    for (int i = 0; i < row.length; i++) {
      present[i] = Float.isNaN(row[i]) ? 0 : 1;
      row[i] = row[i] > 0 ? FastMath.pow(row[i], (float) Regime.POWER) : 0;
    }
  }

  private void add(int x, int y, Step step) {
    for (int i = 0; i < 3; i++) {
      int from = x + (i - 1) * step.dx() - roots.left();
      int row = y + (i - 1) * step.dy();
      System.arraycopy(roots.row(row), from, lines[i], 0, width);
      System.arraycopy(present.row(row), from, lines[3 + i], 0, width);
    }
    Rows.multiply(lines[3], lines[4]);
    Rows.multiply(lines[3], lines[5]);
    Rows.add(columns[COUNT], 1, lines[3]);
    contrast(lines[0], lines[1], lines[2]);
    Rows.multiply(lines[0], lines[3]);
    addRoots(lines[0], columns[ROOT], columns[SIGNED_ROOT]);
    addSquares(lines[0], columns[SIZE], columns[SQUARE], columns[SIGNED_SQUARE]);
  }

  private static void contrast(float[] a, float[] b, float[] c) {
    for (int i = 0; i < a.length; i++) {
      float outer = a[i] + c[i];
      float inner = b[i] + b[i];
      a[i] = (outer - inner) / (outer + inner + TINY);
    }
  }

  private static void addRoots(float[] contrasts, float[] plain, float[] signed) {
    for (int i = 0; i < contrasts.length; i++) {
      float root = (float) Math.sqrt(Math.abs(contrasts[i]));
      plain[i] += root;
      signed[i] += contrasts[i] / (root + TINY);
    }
  }

  private static void addSquares(float[] contrasts, float[] sizes, float[] plain, float[] signed) {
    for (int i = 0; i < contrasts.length; i++) {
      float size = Math.abs(contrasts[i]);
      sizes[i] += size;
      plain[i] += size * size;
      signed[i] += size * contrasts[i];
    }
  }

  /** Moves the sums of the columns into their blocks. */
  private void collect(float[][] blocks, int first) {
    for (int sum = 0; sum < SUMS; sum++) {
      for (int block = 0; block < blocks.length; block++) {
        int end = width * (block + 1) / blocks.length;
        float total = 0;
        for (int i = width * block / blocks.length; i < end; i++) {
          total += columns[sum][i];
        }
        blocks[block][first + sum] = total;
      }
      Arrays.fill(columns[sum], 0);
    }
  }
}
