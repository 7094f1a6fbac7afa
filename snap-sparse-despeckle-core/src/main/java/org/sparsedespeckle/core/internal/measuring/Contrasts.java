package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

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

  /** The window with a margin, as one array: the JIT does not vectorise a loop over a short row. */
  private final int pitch;

  private final float[] roots;
  private final float[] present;
  private float[][] lines = new float[0][];
  private float[][] terms = new float[0][];

  private Contrasts(Plane window) {
    width = window.width();
    // The margin after one row is that before the next.
    pitch = width + MARGIN;
    Region wide =
        new Region(
            window.left() - MARGIN,
            window.top() - MARGIN,
            pitch,
            window.region().height() + 2 * MARGIN + 1);
    roots = window.copy(wide).toArray(wide);
    present = new float[roots.length];
    split(roots, present);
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
        contrasts.add(height * row / rows, height * (row + 1) / rows, STEPS.get(step));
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
      row[i] = row[i] > 0 ? FastMath.pow(row[i], (float) SpeckleStatistics.POWER) : 0;
    }
  }

  /** Leaves the sums down each column of some rows at the start of the terms. */
  private void add(int top, int bottom, Step step) {
    int length = (bottom - top) * pitch;
    if (lines.length == 0 || lines[0].length != length) {
      lines = new float[6][length];
      terms = new float[SUMS][length];
    }
    for (int i = 0; i < 3; i++) {
      int from = (top + MARGIN + (i - 1) * step.dy()) * pitch + MARGIN + (i - 1) * step.dx();
      System.arraycopy(roots, from, lines[i], 0, length);
      System.arraycopy(present, from, lines[3 + i], 0, length);
    }
    Rows.multiply(lines[3], lines[4]);
    Rows.multiply(lines[3], lines[5]);
    System.arraycopy(lines[3], 0, terms[COUNT], 0, length);
    contrast(lines[0], lines[1], lines[2]);
    Rows.multiply(lines[0], lines[3]);
    addRoots(lines[0], terms[ROOT], terms[SIGNED_ROOT]);
    addSquares(lines[0], terms[SIZE], terms[SQUARE], terms[SIGNED_SQUARE]);
    for (float[] term : terms) {
      for (int rows = bottom - top; rows > 1; rows -= rows / 2) {
        System.arraycopy(term, (rows - rows / 2) * pitch, lines[0], 0, rows / 2 * pitch);
        fold(term, lines[0], rows / 2 * pitch);
      }
    }
  }

  private static void fold(float[] sums, float[] others, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] += others[i];
    }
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
      plain[i] = (float) Math.sqrt(Math.abs(contrasts[i]));
    }
    for (int i = 0; i < contrasts.length; i++) {
      signed[i] = contrasts[i] / (plain[i] + TINY);
    }
  }

  private static void addSquares(float[] contrasts, float[] sizes, float[] plain, float[] signed) {
    for (int i = 0; i < contrasts.length; i++) {
      float size = Math.abs(contrasts[i]);
      sizes[i] = size;
      plain[i] = size * size;
      signed[i] = size * contrasts[i];
    }
  }

  /** Moves the sums of the columns into their blocks. */
  private void collect(float[][] blocks, int first) {
    for (int sum = 0; sum < SUMS; sum++) {
      for (int block = 0; block < blocks.length; block++) {
        int end = width * (block + 1) / blocks.length;
        float total = 0;
        for (int i = width * block / blocks.length; i < end; i++) {
          total += terms[sum][i];
        }
        blocks[block][first + sum] = total;
      }
    }
  }
}
