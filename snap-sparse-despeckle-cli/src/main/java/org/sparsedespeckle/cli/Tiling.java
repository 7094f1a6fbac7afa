package org.sparsedespeckle.cli;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;

/** How an image is cut into square tiles, and how many threads work on them. */
public record Tiling(int width, int height, int tileSize, int threads) {
  /** Under this size, most of the work on a tile goes to its overlap. */
  private static final int SMALLEST_CHOSEN = 256;

  /** The work on one tile of one band. */
  public interface Task {
    void run(int band, Region tile);
  }

  /**
   * Fits tiles and threads to the heap. A tile size that the user did not give also shrinks while
   * threads would have no tile.
   *
   * @param tileMemory the bytes that one thread needs for a tile of a given size
   * @param heap the bytes that all threads together may use
   * @throws BadInputException if not even one tile fits
   */
  public static Tiling plan(
      Region image, OptionalInt size, int threads, IntToLongFunction tileMemory, long heap) {
    int longest = Math.max(image.width(), image.height());
    int side = size.orElse(Despeckler.tileSize());
    while (true) {
      Tiling tiling = new Tiling(image.width(), image.height(), side, threads);
      long need = tileMemory.applyAsLong(Math.min(side, longest));
      int fitting = (int) Math.min(threads, heap / need);
      boolean mayShrink = size.isEmpty() && side / 2 >= SMALLEST_CHOSEN;
      if (mayShrink && (fitting < 1 || tiling.tiles() < fitting)) {
        side /= 2;
      } else if (fitting < 1) {
        throw new BadInputException(
            "A tile of "
                + side
                + " pixels needs "
                + (need >> 20)
                + " MB and Java can spare "
                + (Math.max(heap, 0) >> 20)
                + " MB: lower --tile-size, or give Java more, as in JAVA_OPTS=-Xmx4g.");
      } else {
        return new Tiling(image.width(), image.height(), side, fitting);
      }
    }
  }

  private long across() {
    return (width - 1L) / tileSize + 1;
  }

  /** Returns the number of tiles in a band. */
  public long tiles() {
    return across() * ((height - 1) / tileSize + 1);
  }

  /** Runs a task on every tile, row by row, so that tiles in work together share their input. */
  public void forEach(int bands, Task task) {
    Region image = new Region(0, 0, width, height);
    inParallel(
        tiles() * bands,
        threads,
        job -> {
          long tile = job % tiles();
          int x = (int) (tile % across()) * tileSize;
          int y = (int) (tile / across()) * tileSize;
          task.run((int) (job / tiles()), new Region(x, y, tileSize, tileSize).intersect(image));
        });
  }

  /**
   * Runs jobs 0 to {@code count - 1}. After a failure no job starts, and the failure is thrown when
   * those in work have ended. Nothing is interrupted, since that would close the files.
   */
  private static void inParallel(long count, int threads, LongConsumer job) {
    AtomicLong next = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread[] workers = new Thread[(int) Math.min(threads, count)];
    for (int i = 0; i < workers.length; i++) {
      workers[i] =
          new Thread(
              () -> {
                for (long n; failure.get() == null && (n = next.getAndIncrement()) < count; ) {
                  job.accept(n);
                }
              });
      workers[i].setUncaughtExceptionHandler((thread, e) -> failure.compareAndSet(null, e));
      workers[i].start();
    }
    try {
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, e);
    }
    Throwable first = failure.get();
    if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    } else if (first != null) {
      throw new IllegalStateException(first);
    }
  }
}
