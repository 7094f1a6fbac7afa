package org.sparsedespeckle.cli.pipe;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.tiles.Tiling;

/**
 * Filters a region, and sends it to Python tile by tile.
 *
 * @param group the number that Python knows the prepared filters by
 * @param members which of them to run
 * @param shared whether they share their work, as those of a stack or a matrix do
 */
record Tiles(
    int group, List<Despeckler> prepared, List<Integer> members, Region region, boolean shared) {
  private static final int MEGABYTE = 1 << 20;
  private static final int HEAP = (int) (Runtime.getRuntime().maxMemory() / MEGABYTE * 2 / 3);

  /** The megabytes that no call has claimed. A call waits for its share rather than fail. */
  private static final Semaphore FREE = new Semaphore(HEAP, true);

  void send(Call call, int mostThreads) {
    if (members.isEmpty()) {
      return;
    }
    List<Despeckler> filters = members.stream().map(prepared::get).toList();
    int overlap = filters.stream().mapToInt(Despeckler::overlap).max().orElse(0);
    // A tile's samples are also held once as bytes, on their way in.
    IntToLongFunction memory =
        side ->
            filters.stream().mapToLong(filter -> filter.workingMemory(side)).max().orElse(0)
                + Float.BYTES * (side + 2L * overlap) * (side + 2L * overlap);
    int turns = shared ? 1 : filters.size();
    Tiling tiling = tiling(memory, mostThreads);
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
                  .forEach(i -> sendTile(call, members.get(i), tile)));
    } finally {
      FREE.release(claim);
    }
  }

  private Tiling tiling(IntToLongFunction memory, int threads) {
    try {
      return Tiling.plan(
          region, OptionalInt.empty(), shared, threads, memory, (long) HEAP * MEGABYTE);
    } catch (Tiling.NoRoom e) {
      throw new OutOfMemoryError(e.getMessage());
    }
  }

  private void sendTile(Call call, int member, Region tile) {
    Region place =
        new Region(region.x() + tile.x(), region.y() + tile.y(), tile.width(), tile.height());
    call.send(
        "tile",
        Map.of("group", group, "member", member, "region", tile),
        prepared.get(member).filter(place, call::check));
  }
}
