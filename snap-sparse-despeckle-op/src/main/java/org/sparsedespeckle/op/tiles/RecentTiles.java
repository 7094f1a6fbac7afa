package org.sparsedespeckle.op.tiles;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.sparsedespeckle.core.Region;

/**
 * The most recently used tiles of one band. Thread-safe.
 *
 * <p>SNAP's own cache is shared with every other operator, and its writer evicts a whole tile after
 * writing one strip of it. This one lets strips and the ratio band find a filtered tile again. It
 * gives its memory back when the heap runs short.
 */
public final class RecentTiles {
  private final int capacity;
  private final Map<Region, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  public RecentTiles(int capacity) {
    this.capacity = capacity;
  }

  /** Returns how many tiles a strip across the image can touch: two rows, and a few to spare. */
  public static int capacityFor(int imageWidth, int tileSize) {
    return 2 * ((imageWidth - 1) / tileSize + 1) + 2;
  }

  /** Returns a copy of a tile's samples. Threads that ask for one tile share one computation. */
  public float[] get(Region tile, Supplier<float[]> compute) {
    return slot(tile).samples(compute).clone();
  }

  private synchronized Slot slot(Region tile) {
    Slot slot = slots.computeIfAbsent(tile, key -> new Slot());
    if (slots.size() > capacity) {
      Iterator<Slot> eldest = slots.values().iterator();
      eldest.next();
      eldest.remove();
    }
    return slot;
  }

  private static final class Slot {
    private SoftReference<float[]> kept = new SoftReference<>(null);

    synchronized float[] samples(Supplier<float[]> compute) {
      float[] samples = kept.get();
      if (samples == null) {
        samples = compute.get();
        kept = new SoftReference<>(samples);
      }
      return samples;
    }
  }
}
