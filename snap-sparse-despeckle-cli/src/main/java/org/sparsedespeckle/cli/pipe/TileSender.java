package org.sparsedespeckle.cli.pipe;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.Group;
import org.sparsedespeckle.engine.tiles.Tiling;

/** Filters a region, and sends it to Python tile by tile. */
record TileSender(Call call, List<Group> groups, Region region) {
  private static final int MEGABYTE = 1 << 20;
  private static final int HEAP = (int) (Runtime.getRuntime().maxMemory() / MEGABYTE * 2 / 3);

  /** The megabytes that no call has claimed. A call waits for its share rather than fail. */
  private static final Semaphore FREE = new Semaphore(HEAP, true);

  void send(int mostThreads) {
    Tiling tiling =
        Tiling.plan(
            region,
            OptionalInt.empty(),
            Group.tileSize(groups),
            mostThreads,
            this::memory,
            (long) HEAP * MEGABYTE);
    int side = Math.min(tiling.tileSize(), Math.max(region.width(), region.height()));
    long threads = Math.min(tiling.threads(), tiling.tiles() * groups.size());
    int claim = (int) (threads * memory(side) / MEGABYTE);
    FREE.acquireUninterruptibly(claim);
    try {
      tiling.forEach(groups.size(), (group, tile) -> send(groups.get(group), tile));
    } finally {
      FREE.release(claim);
    }
  }

  /** A tile's samples are also held once as bytes, on their way in. */
  private long memory(int side) {
    long read = side + 2L * groups.stream().mapToInt(Group::halo).max().orElse(0);
    return Group.workingMemory(groups, side) + Float.BYTES * read * read;
  }

  private void send(Group group, Region tile) {
    Region place =
        new Region(region.x() + tile.x(), region.y() + tile.y(), tile.width(), tile.height());
    float[][] bands = group.filter(place, call::check);
    for (int i = 0; i < bands.length; i++) {
      call.send("tile", Map.of("output", group.bands().get(i), "region", tile), bands[i]);
    }
  }
}
