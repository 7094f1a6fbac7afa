package org.sparsedespeckle.cli.measure;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.sparsedespeckle.core.Region;

/** Walks an area in tiles, so that memory does not depend on its size. */
final class TileWalk {
  private static final int SIDE = 256;

  /** The heap that is set aside for each tile in work: about four times what one takes. */
  private static final long HEAP_PER_TILE = 24 << 20;

  private TileWalk() {}

  /**
   * Measures tiles in parallel and merges the results in reading order, which makes the total the
   * same for any number of threads.
   */
  static <T> T sum(Region area, T zero, Function<Region, T> measure, BinaryOperator<T> merge) {
    long across = (area.width() + SIDE - 1L) / SIDE;
    long count = across * ((area.height() + SIDE - 1L) / SIDE);
    long batch = Math.max(Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_TILE, 256), 1);
    T total = zero;
    for (long first = 0; first < count; first += batch) {
      for (T part :
          LongStream.range(first, Math.min(first + batch, count))
              .parallel()
              .mapToObj(i -> measure.apply(tile(area, (int) (i % across), (int) (i / across))))
              .toList()) {
        total = merge.apply(total, part);
      }
    }
    return total;
  }

  private static Region tile(Region area, int column, int row) {
    return new Region(area.x() + column * SIDE, area.y() + row * SIDE, SIDE, SIDE).intersect(area);
  }
}
