package org.sparsedespeckle.op.tiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.tiles.Tiling;

/**
 * Serves the bands of a joint filter in any order, and does the shared work once. Thread-safe.
 *
 * <p>The image is cut into blocks. The first request for a block filters all its bands into a
 * scratch file, so the heap holds none of them. SNAP hands the bands of one tile to several
 * threads, which would all wait for one block. So while the image is asked for from its start, a
 * thread that would wait filters a block that is soon due.
 */
public final class JointTiles implements FilteredBands {
  private static final int CHECK_MILLIS = 100;

  /** The most bytes for one tile of all bands, which a writer may hold in each of its threads. */
  private static final long STACK_BYTES = 64 << 20;

  private static final int SMALLEST_TILE = 256;

  private final Filter filter;
  private final Region image;
  private final int bands;
  private final int side;
  private final int workers;
  private final int columns;
  private final int blocks;
  private final int blockSize;
  private final BlockFile file;
  private final BlockShelf shelf;
  private final BitSet asked = new BitSet();
  private final BitSet begun = new BitSet();
  private final BitSet running = new BitSet();

  /** Filters all bands in a region, and hands over each with its number. */
  public interface Filter {
    void filter(Region region, Runnable check, ObjIntConsumer<float[]> sink);
  }

  /** A block and its place in the file. */
  private record Task(int block, int slot) {}

  /**
   * Opens the scratch file.
   *
   * @param tiling the blocks, and how many are filtered at once
   * @param folder where the scratch file goes
   */
  public JointTiles(Filter filter, int bands, Tiling tiling, Path folder) {
    this.filter = filter;
    image = new Region(0, 0, tiling.width(), tiling.height());
    this.bands = bands;
    side = tiling.tileSize();
    workers = tiling.threads();
    columns = (image.width() - 1) / side + 1;
    blocks = columns * ((image.height() - 1) / side + 1);
    blockSize = region(0).size();
    file = new BlockFile(folder);
    int rowsInTile = Math.max(1, tileSide(bands) / side);
    shelf =
        new BlockShelf(
            bands,
            rowsInTile * RecentTiles.capacityFor(image.width(), side),
            Math.max(2L * workers * rowsInTile * rowsInTile, file.room() / blockSize / bands));
  }

  /** Returns the side of the tiles that SNAP is to ask for. */
  public static int tileSide(int bands) {
    int side = Despeckler.tileSize();
    while (side > SMALLEST_TILE && (long) Float.BYTES * side * side * bands > STACK_BYTES) {
      side /= 2;
    }
    return side;
  }

  @Override
  public float[] get(int band, Region region, Runnable check) {
    float[] samples = new float[region.size()];
    List<Integer> missing = new ArrayList<>();
    for (int y = region.y() / side; y * side < region.y() + region.height(); y++) {
      for (int x = region.x() / side; x * side < region.x() + region.width(); x++) {
        missing.add(y * columns + x);
      }
    }
    ask(missing);
    while (!missing.isEmpty()) {
      check.run();
      missing.removeIf(block -> copy(block, band, region, samples));
      if (!missing.isEmpty()) {
        claim(missing).ifPresent(task -> run(task, check));
      }
    }
    return samples;
  }

  @Override
  public void close() {
    file.close();
  }

  private synchronized void ask(List<Integer> wanted) {
    wanted.forEach(asked::set);
  }

  /**
   * Returns a block to filter, or waits a little unless one of the missing has just become ready.
   */
  private synchronized Optional<Task> claim(List<Integer> missing) {
    if (missing.stream().anyMatch(shelf::holds)) {
      return Optional.empty();
    }
    Optional<Integer> next =
        missing.stream()
            .filter(block -> !running.get(block))
            .findFirst()
            .or(() -> soonDue(missing.get(0)));
    if (next.isPresent() && running.cardinality() < workers) {
      running.set(next.get());
      begun.set(next.get());
      return Optional.of(new Task(next.get(), shelf.reserve()));
    }
    pause();
    return Optional.empty();
  }

  /** Returns none for a subset, which would pay for blocks that it never asks for. */
  private Optional<Integer> soonDue(int awaited) {
    int front = asked.nextClearBit(0);
    int block = begun.nextClearBit(awaited);
    return awaited < front && block < Math.min(blocks, front + workers - 1)
        ? Optional.of(block)
        : Optional.empty();
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is in get, which checks for cancellation unlocked.
  private synchronized void pause() {
    try {
      wait(CHECK_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Sparse-Despeckle was interrupted.");
    }
  }

  private void run(Task task, Runnable check) {
    boolean complete = false;
    try {
      filter.filter(
          region(task.block()),
          check,
          (samples, band) -> file.write(start(task.slot(), band), samples));
      complete = true;
    } finally {
      finish(task, complete);
    }
  }

  private synchronized void finish(Task task, boolean complete) {
    running.clear(task.block());
    if (complete) {
      shelf.fill(task.slot(), task.block());
    } else {
      shelf.release(task.slot());
    }
    notifyAll();
  }

  /** Copies a block's share of a region, and returns false if the block is not ready. */
  private boolean copy(int block, int band, Region region, float[] samples) {
    Region whole = region(block);
    Region part = whole.intersect(region);
    int left = part.x() - whole.x();
    int top = part.y() - whole.y();
    boolean last = left + part.width() == whole.width() && top + part.height() == whole.height();
    Optional<Integer> slot = borrow(block, band, last);
    if (slot.isEmpty()) {
      return false;
    }
    try {
      float[] rows =
          file.read(
              start(slot.get(), band) + (long) top * whole.width(), part.height() * whole.width());
      for (int y = 0; y < part.height(); y++) {
        int to = (part.y() - region.y() + y) * region.width() + part.x() - region.x();
        System.arraycopy(rows, y * whole.width() + left, samples, to, part.width());
      }
      return true;
    } finally {
      giveBack(block);
    }
  }

  /** The disk is read between this and {@link #giveBack}, so that it holds up no other thread. */
  private synchronized Optional<Integer> borrow(int block, int band, boolean last) {
    return shelf.borrow(block, band, last);
  }

  private synchronized void giveBack(int block) {
    shelf.giveBack(block);
  }

  private long start(int slot, int band) {
    return ((long) slot * bands + band) * blockSize;
  }

  private Region region(int block) {
    return new Region(block % columns * side, block / columns * side, side, side).intersect(image);
  }
}
