package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;

/**
 * Floats on a region of an image, with NaN for missing pixels.
 *
 * <p>Each row is an array of its own, because the JIT vectorises a loop only if all its arrays use
 * the same index. Coordinates are the image's; an index into a row is {@code x - left()}.
 */
public final class Plane {
  private final Region region;
  private final float[][] rows;

  /** Creates a plane of zeros. */
  public Plane(Region region) {
    this.region = region;
    // One array at a time is allocated in compiled code, and a whole matrix is not.
    rows = new float[region.height()][];
    for (int y = 0; y < rows.length; y++) {
      rows[y] = new float[region.width()];
    }
  }

  Plane(Region region, float[][] rows) {
    this.region = region;
    this.rows = rows;
  }

  /** Returns a plane with the same live rows. */
  public Plane sharingRows() {
    return new Plane(region, rows.clone());
  }

  /** Gives this plane its own copy of a row, if it still shares that with another. */
  public void detach(int y, Plane other) {
    if (row(y) == other.row(y)) {
      rows[y - top()] = row(y).clone();
    }
  }

  /** Copies a row-major array. */
  public static Plane of(Region region, float[] values) {
    Plane plane = new Plane(region);
    for (int y = 0; y < region.height(); y++) {
      System.arraycopy(values, y * region.width(), plane.rows[y], 0, region.width());
    }
    return plane;
  }

  public Region region() {
    return region;
  }

  public int left() {
    return region.x();
  }

  public int top() {
    return region.y();
  }

  /** Returns the first column past the plane. */
  public int right() {
    return region.x() + region.width();
  }

  /** Returns the first row past the plane. */
  public int bottom() {
    return region.y() + region.height();
  }

  public int width() {
    return region.width();
  }

  /** Returns the live array of a row. */
  public float[] row(int y) {
    return rows[y - region.y()];
  }

  public float get(int x, int y) {
    return rows[y - region.y()][x - region.x()];
  }

  /** Returns a pixel, or NaN outside the plane. */
  public float getOrNaN(int x, int y) {
    return x >= left() && x < right() && y >= top() && y < bottom() ? get(x, y) : Float.NaN;
  }

  /** Returns the pixel of the plane that is nearest to a position. */
  public float nearest(int x, int y) {
    return get(
        Math.max(left(), Math.min(x, right() - 1)), Math.max(top(), Math.min(y, bottom() - 1)));
  }

  public void set(int x, int y, float value) {
    rows[y - region.y()][x - region.x()] = value;
  }

  /** Returns a copy on another region, with NaN where this plane has no pixel. */
  public Plane copy(Region target) {
    Plane copy = new Plane(target);
    for (int y = copy.top(); y < copy.bottom(); y++) {
      read(target.x(), y, copy.row(y));
    }
    return copy;
  }

  /** Returns the pixels of a part of the plane, row by row. */
  public float[] toArray(Region part) {
    float[] values = new float[part.size()];
    for (int y = 0; y < part.height(); y++) {
      System.arraycopy(
          row(part.y() + y), part.x() - left(), values, y * part.width(), part.width());
    }
    return values;
  }

  /** Takes every pixel that is not missing from a plane that lies within this one. */
  public void overlay(Plane part) {
    for (int y = part.top(); y < part.bottom(); y++) {
      float[] from = part.row(y);
      float[] to = row(y);
      for (int i = 0; i < from.length; i++) {
        if (!Float.isNaN(from[i])) {
          to[i + part.left() - left()] = from[i];
        }
      }
    }
  }

  /** Returns how many pixels of a part of the plane are not missing. */
  public int count(Region part) {
    int count = 0;
    for (float value : toArray(part)) {
      count += Float.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  /** Returns whether a pixel is exactly zero. */
  public boolean hasZero() {
    for (float[] row : rows) {
      for (float value : row) {
        if (value == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Fills an array with the pixels from a position on, and with NaN outside the plane. */
  public void read(int x, int y, float[] into) {
    int from = Math.max(x, left());
    int to = Math.min(x + into.length, right());
    if (y < top() || y >= bottom() || from >= to) {
      Arrays.fill(into, Float.NaN);
      return;
    }
    Arrays.fill(into, 0, from - x, Float.NaN);
    System.arraycopy(row(y), from - left(), into, from - x, to - from);
    Arrays.fill(into, to - x, into.length, Float.NaN);
  }

  /** Returns whether the plane has a pixel that is not missing in a region. */
  public boolean hasValue(Region part) {
    int from = Math.max(part.x(), left()) - left();
    int to = Math.min(part.x() + part.width(), right()) - left();
    for (int y = Math.max(part.y(), top()); y < Math.min(part.y() + part.height(), bottom()); y++) {
      float[] row = row(y);
      for (int i = from; i < to; i++) {
        if (!Float.isNaN(row[i])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the square cells of a grid through the image's origin that touch a region. */
  public static Region cells(Region region, int side) {
    return new Grid(side, side).cells(region);
  }
}
