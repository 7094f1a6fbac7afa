package org.sparsedespeckle.cli.measure;

import java.util.function.IntConsumer;
import org.sparsedespeckle.core.Region;

/**
 * A tile inside the larger region that was read for it. Arrays are row-major over {@code read}.
 *
 * @param read the tile with a margin, as far as the image goes
 */
record Frame(Region tile, Region read) {
  static Frame of(Region tile, Region image) {
    return new Frame(tile, tile.grow(Similarity.RADIUS).intersect(image));
  }

  int stride() {
    return read.width();
  }

  int index(int x, int y) {
    return (y - read.y()) * stride() + x - read.x();
  }

  /** Returns the tile's pixels that lie at least so far from each edge of the image. */
  Region inset(int left, int top, int right, int bottom) {
    int width = Math.max(read.width() - left - right, 0);
    int height = Math.max(read.height() - top - bottom, 0);
    return tile.intersect(new Region(read.x() + left, read.y() + top, width, height));
  }

  /** Passes on the index of each pixel of a part of this frame. */
  void forEach(Region part, IntConsumer action) {
    for (int y = part.y(); y < part.y() + part.height(); y++) {
      int start = index(part.x(), y);
      for (int i = start; i < start + part.width(); i++) {
        action.accept(i);
      }
    }
  }
}
