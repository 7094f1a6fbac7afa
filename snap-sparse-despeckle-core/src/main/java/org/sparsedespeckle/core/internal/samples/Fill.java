package org.sparsedespeckle.core.internal.samples;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Finds no-data that the band does not declare.
 *
 * <p>A zero is fill if it lies in a long run of zeros, or in a short one that joins a long one or
 * cuts off a corner of the image. A lone zero is a dark measurement.
 */
public final class Fill {
  /** The shortest run of zeros that is fill by itself. */
  private static final int RUN = 12;

  /** The side of the smallest square of zeros that is fill. */
  private static final int SQUARE = 4;

  static final int HALO = 2 * RUN;

  /** Magnitudes from here on are the largest float, however it was rounded. */
  public static final float HUGE = 1e38f;

  private Fill() {}

  /** Returns whether a sample is NaN, infinite, or one of the customary no-data markers. */
  public static boolean isMarker(float sample) {
    return !(Math.abs(sample) < HUGE) || sample == -9999 || sample == -32768;
  }

  /** Replaces the zeros that are fill by NaN. The result holds up to {@link #HALO} from a cut. */
  static void blankZeros(Plane samples, Region image) {
    int width = samples.width();
    int height = samples.region().height();
    boolean[] zero = zeros(samples);
    boolean[] seed = rectangles(zero, width, SQUARE, SQUARE);
    markCorners(samples, image, seed);
    markRuns(zero, width, new boolean[zero.length], seed);
    boolean[] fill = new boolean[zero.length];
    markRuns(zero, width, seed, fill);
    for (int y = 0; y < height; y++) {
      float[] row = samples.row(samples.top() + y);
      for (int x = 0; x < width; x++) {
        if (fill[y * width + x]) {
          row[x] = Float.NaN;
        }
      }
    }
  }

  /**
   * Returns, row by row, which samples lie in a strip of zeros along either axis, or in a square.
   */
  static boolean[] solid(Plane samples, int length, int breadth, int side) {
    boolean[] zero = zeros(samples);
    boolean[] marks = rectangles(zero, samples.width(), side, side);
    boolean[] lying = rectangles(zero, samples.width(), length, breadth);
    boolean[] standing = rectangles(zero, samples.width(), breadth, length);
    for (int i = 0; i < marks.length; i++) {
      marks[i] |= lying[i] || standing[i];
    }
    return marks;
  }

  private static boolean[] zeros(Plane samples) {
    boolean[] zero = new boolean[samples.region().size()];
    for (int y = samples.top(); y < samples.bottom(); y++) {
      float[] row = samples.row(y);
      for (int x = 0; x < row.length; x++) {
        zero[(y - samples.top()) * row.length + x] = row[x] == 0;
      }
    }
    return zero;
  }

  /** Returns which samples lie in a rectangle of zeros of a given size. */
  private static boolean[] rectangles(boolean[] zero, int width, int across, int down) {
    boolean[] marks = new boolean[zero.length];
    int[] depth = new int[width];
    for (int start = 0; start < zero.length; start += width) {
      int run = 0;
      for (int x = 0; x < width; x++) {
        depth[x] = zero[start + x] ? depth[x] + 1 : 0;
        run = depth[x] >= down ? run + 1 : 0;
        marks[start + x] = run >= across;
      }
    }
    // Each mark is a rectangle's last pixel, from which it grows back to the left and then up.
    Arrays.fill(depth, 0);
    for (int start = zero.length - width; start >= 0; start -= width) {
      int run = 0;
      for (int x = width - 1; x >= 0; x--) {
        run = marks[start + x] ? across : run - 1;
        depth[x] = run > 0 ? down : depth[x] - 1;
        marks[start + x] = depth[x] > 0;
      }
    }
    return marks;
  }

  /** Marks the zeros along the image's edges that continue a corner of at least three. */
  private static void markCorners(Plane samples, Region image, boolean[] marks) {
    for (int corner = 0; corner < 4; corner++) {
      int dx = corner % 2 == 0 ? 1 : -1;
      int dy = corner < 2 ? 1 : -1;
      int x = dx > 0 ? 0 : image.width() - 1;
      int y = dy > 0 ? 0 : image.height() - 1;
      if (samples.getOrNaN(x + dx, y) == 0 && samples.getOrNaN(x, y + dy) == 0) {
        for (int i = 0; i < RUN && samples.getOrNaN(x + i * dx, y) == 0; i++) {
          marks[(y - samples.top()) * samples.width() + x + i * dx - samples.left()] = true;
        }
      }
    }
  }

  /** Marks each run of zeros, in a row or a column, that is long or holds a seed. */
  private static void markRuns(boolean[] zero, int width, boolean[] seed, boolean[] marks) {
    int height = zero.length / width;
    for (int y = 0; y < height; y++) {
      markLine(zero, seed, marks, y * width, 1, width);
    }
    for (int x = 0; x < width; x++) {
      markLine(zero, seed, marks, x, width, height);
    }
  }

  private static void markLine(
      boolean[] zero, boolean[] seed, boolean[] marks, int start, int step, int length) {
    int run = 0;
    boolean seeded = false;
    for (int i = 0; i <= length; i++) {
      if (i < length && zero[start + i * step]) {
        run++;
        seeded |= seed[start + i * step];
      } else {
        for (int j = i - run; j < i && (seeded || run >= RUN); j++) {
          marks[start + j * step] = true;
        }
        run = 0;
        seeded = false;
      }
    }
  }
}
