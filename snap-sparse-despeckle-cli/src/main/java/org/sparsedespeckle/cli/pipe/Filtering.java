package org.sparsedespeckle.cli.pipe;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sparsedespeckle.cli.Tiling;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;

/**
 * A request to filter a region, which is sent back tile by tile.
 *
 * @param members which of the measured filters to run
 * @param shared whether they share their work, as those of a stack or a matrix do
 * @param parallel whether to use every core, which is for Dask to do where it calls
 */
record Filtering(
    Measured measured, List<Integer> members, Region region, boolean shared, boolean parallel) {
  private static final int MEGABYTE = 1 << 20;
  private static final int HEAP = (int) (Runtime.getRuntime().maxMemory() / MEGABYTE * 2 / 3);

  /** The megabytes that no call has claimed. A call waits for its share rather than fail. */
  private static final Semaphore FREE = new Semaphore(HEAP, true);

  void run(Call call) {
    List<Despeckler> filters = members.stream().map(measured.restore(call)::get).toList();
    int overlap = filters.stream().mapToInt(Despeckler::overlap).max().orElse(0);
    // A tile's samples are also held once as bytes, on their way in.
    IntToLongFunction memory =
        side ->
            filters.stream().mapToLong(filter -> filter.workingMemory(side)).max().orElse(0)
                + Float.BYTES * (side + 2L * overlap) * (side + 2L * overlap);
    int turns = shared ? 1 : filters.size();
    Tiling tiling = tiling(memory);
    int side = Math.min(tiling.tileSize(), Math.max(region.width(), region.height()));
    long threads = Math.min(tiling.threads(), tiling.tiles() * turns);
    int claim = (int) (threads * memory.applyAsLong(side) / MEGABYTE);
    FREE.acquireUninterruptibly(claim);
    try {
      // The members that share a tile's work run on one thread.
      int each = filters.size() / turns;
      tiling.forEach(
          turns,
          (turn, tile) ->
              IntStream.range(turn * each, (turn + 1) * each)
                  .forEach(i -> send(call, i, filters.get(i), tile)));
    } finally {
      FREE.release(claim);
    }
  }

  private Tiling tiling(IntToLongFunction memory) {
    int threads = parallel ? Runtime.getRuntime().availableProcessors() : 1;
    try {
      return Tiling.plan(
          region, OptionalInt.empty(), shared, threads, memory, (long) HEAP * MEGABYTE);
    } catch (BadInputException e) {
      throw new OutOfMemoryError(e.getMessage());
    }
  }

  private void send(Call call, int index, Despeckler filter, Region tile) {
    Region place =
        new Region(region.x() + tile.x(), region.y() + tile.y(), tile.width(), tile.height());
    call.send("tile", Map.of("index", index, "region", tile), filter.filter(place, call::check));
  }
}
