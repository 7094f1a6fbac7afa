package org.sparsedespeckle.op.tiles;

import java.util.function.IntToLongFunction;
import org.sparsedespeckle.core.Despeckler;

/**
 * How the joint filter's work is cut up to fit in memory.
 *
 * @param side the side of a block that is filtered in one go
 * @param workers how many blocks are filtered at once
 */
public record Workload(int side, int workers) {
  /** Below this side most of the work is on overlap, so fewer workers are the better saving. */
  private static final int SMALL = 256;

  private static final int SMALLEST = 64;

  /** The most bytes for one tile of all bands, which a writer may hold in each of its threads. */
  private static final long STACK_BYTES = 64 << 20;

  /** Returns the side of the tiles that SNAP asks for. */
  public static int tileSide(int bands) {
    int side = Despeckler.tileSize();
    while (side > SMALL && (long) Float.BYTES * side * side * bands > STACK_BYTES) {
      side /= 2;
    }
    return side;
  }

  /**
   * Returns the largest blocks with which all threads can work.
   *
   * @param bytes the memory that a block of a given side needs
   */
  public static Workload fitting(long budget, int threads, IntToLongFunction bytes) {
    int side = Despeckler.tileSize();
    while (side > SMALLEST && bytes.applyAsLong(side) * (side > SMALL ? threads : 1) > budget) {
      side /= 2;
    }
    return new Workload(
        side, (int) Math.max(1, Math.min(threads, budget / bytes.applyAsLong(side))));
  }
}
