package org.sparsedespeckle.core;

/** A rectangle of pixels, with its top-left corner at column {@code x} and row {@code y}. */
public record Region(int x, int y, int width, int height) {
  public Region {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("A region cannot be " + width + " x " + height + ".");
    }
  }

  /** Returns the number of pixels, which must fit an array. */
  public int size() {
    return Math.multiplyExact(width, height);
  }

  /** Returns this region with {@code margin} more pixels on every side. */
  public Region grow(int margin) {
    return new Region(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Returns the pixels that both regions hold, which may be none. */
  public Region intersect(Region other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    int right = Math.min(x + width, other.x + other.width);
    int bottom = Math.min(y + height, other.y + other.height);
    return new Region(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
  }
}
