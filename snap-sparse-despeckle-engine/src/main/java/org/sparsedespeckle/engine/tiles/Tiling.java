package org.sparsedespeckle.engine.tiles;

import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;

/** How an image is cut into square tiles, and how many threads work on them. */
public record Tiling(int width, int height, int tileSize, int threads) {
  /** Under this size, most of the work on a tile goes to its overlap. */
  private static final int SMALLEST_CHOSEN = 256;

  private static final int JOINT_STEP = 128;

  /** Only a heap that holds no larger tile gets down to this. */
  public static final int SMALLEST_FORCED = 64;

  /** Not even one tile fits the heap. The message gives the sizes, and a front end the remedy. */
  public static final class NoRoom extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoRoom(String message) {
      super(message);
    }
  }

  /** The work on one tile of one band. */
  public interface Task {
    void run(int band, Region tile);
  }

  /** Returns the side of tiles that memory does not limit. Joint ones have twice the overlap. */
  public static int largest(boolean joint) {
    return (joint ? 2 : 1) * Despeckler.tileSize();
  }

  /**
   * Fits tiles and threads to the heap. A tile size that the user did not give also shrinks while
   * threads would have no tile, or half of them no memory.
   *
   * @param largest the side to start from, if the user gave none
   * @param tileMemory the bytes that one thread needs for a tile of a given size
   * @param heap the bytes that all threads together may use
   * @throws NoRoom if not even one tile fits
   */
  public static Tiling plan(
      Region image,
      OptionalInt size,
      int largest,
      int threads,
      IntToLongFunction tileMemory,
      long heap) {
    boolean joint = largest > Despeckler.tileSize();
    int longest = Math.max(image.width(), image.height());
    int side = size.orElse(largest);
    while (true) {
      Tiling tiling = new Tiling(image.width(), image.height(), side, threads);
      long need = tileMemory.applyAsLong(Math.min(side, longest));
      int fitting = (int) Math.min(threads, heap / need);
      boolean idle = tiling.tiles() < fitting || 2L * fitting <= Math.min(threads, tiling.tiles());
      int least = fitting < 1 ? SMALLEST_FORCED : SMALLEST_CHOSEN;
      if (size.isEmpty() && idle && side / 2 >= least) {
        // A joint tile's overlap is so wide that half its side would cost twice as much.
        boolean cramped = joint && tiling.tiles() >= threads && side >= least + JOINT_STEP;
        side = cramped ? side - JOINT_STEP : side / 2;
      } else if (fitting < 1) {
        throw new NoRoom(
            "A tile of "
                + side
                + " pixels needs "
                + (need >> 20)
                + " MB and Java can spare "
                + (Math.max(heap, 0) >> 20)
                + " MB");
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

  /**
   * Runs a task on every band of every tile, row by row, so that those in work share their input.
   */
  public void forEach(int bands, Task task) {
    Region image = new Region(0, 0, width, height);
    Workers.run(
        tiles() * bands,
        threads,
        job -> {
          long tile = job / bands;
          int x = (int) (tile % across()) * tileSize;
          int y = (int) (tile / across()) * tileSize;
          task.run((int) (job % bands), new Region(x, y, tileSize, tileSize).intersect(image));
        });
  }
}
