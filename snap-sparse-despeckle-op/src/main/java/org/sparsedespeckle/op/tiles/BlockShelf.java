package org.sparsedespeckle.op.tiles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says which filtered block lies in which slot of a file, and which one makes room for the next.
 * Not thread-safe.
 *
 * <p>A block stays until each of its bands has been fetched, and then while it is recent. So the
 * file stays small if the bands are asked for together, and grows if they are asked for in turn.
 */
final class BlockShelf {
  private final int bands;
  private final int recent;
  private final long capacity;
  private final BitSet taken = new BitSet();
  private final Map<Integer, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  /** The blocks that are being read, each as often as it is. */
  private final List<Integer> lent = new ArrayList<>();

  private record Entry(int slot, BitSet fetched) {}

  /**
   * Makes an empty shelf.
   *
   * @param recent how many blocks stay after all their bands have been fetched
   * @param capacity how many blocks stay in all
   */
  BlockShelf(int bands, int recent, long capacity) {
    this.bands = bands;
    this.recent = recent;
    this.capacity = capacity;
  }

  /** Returns a slot to write a block to. It must then be either filled or released. */
  int reserve() {
    boolean full = taken.cardinality() >= capacity;
    if (full || entries.values().stream().filter(this::isSpent).count() > recent) {
      entries.entrySet().stream()
          .filter(entry -> !lent.contains(entry.getKey()))
          .min(Comparator.comparing(entry -> !isSpent(entry.getValue())))
          .filter(entry -> full || isSpent(entry.getValue()))
          .ifPresent(
              eldest -> {
                release(eldest.getValue().slot());
                entries.remove(eldest.getKey());
              });
    }
    int slot = taken.nextClearBit(0);
    taken.set(slot);
    return slot;
  }

  void fill(int slot, int block) {
    entries.put(block, new Entry(slot, new BitSet()));
  }

  void release(int slot) {
    taken.clear(slot);
  }

  /**
   * Returns a block's slot, if it is here. It then stays until it is given back.
   *
   * @param last whether this completes the fetching of the band
   */
  Optional<Integer> borrow(int block, int band, boolean last) {
    Entry entry = entries.get(block);
    if (entry == null) {
      return Optional.empty();
    } else if (last) {
      entry.fetched().set(band);
    }
    lent.add(block);
    return Optional.of(entry.slot());
  }

  void giveBack(int block) {
    lent.remove(Integer.valueOf(block));
  }

  boolean holds(int block) {
    return entries.containsKey(block);
  }

  private boolean isSpent(Entry entry) {
    return entry.fetched().cardinality() == bands;
  }
}
