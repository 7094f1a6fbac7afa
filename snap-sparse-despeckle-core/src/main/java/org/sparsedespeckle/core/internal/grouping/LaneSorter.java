package org.sparsedespeckle.core.internal.grouping;

import java.util.stream.IntStream;

/**
 * Finds the smallest non-negative keys in many lanes at once, with Batcher's odd-even merge
 * network. A network has no branches, so the JIT vectorises it across the lanes. Immutable.
 */
final class LaneSorter {
  /** Pairs of rows to compare, last first. */
  private final int[] pairs;

  /** Prepares to bring the {@code wanted} smallest of {@code size} keys to the front, in order. */
  LaneSorter(int size, int wanted) {
    IntStream.Builder network = IntStream.builder();
    for (int run = 1; run < size; run *= 2) {
      for (int gap = run; gap >= 1; gap /= 2) {
        for (int start = gap % run; start + gap < size; start += 2 * gap) {
          for (int i = start; i < Math.min(start + gap, size - gap); i++) {
            if (i / (2 * run) == (i + gap) / (2 * run)) {
              network.add(i).add(i + gap);
            }
          }
        }
      }
    }
    int[] all = network.build().toArray();
    boolean[] matters = new boolean[size];
    IntStream.range(0, Math.min(wanted, size)).forEach(i -> matters[i] = true);
    IntStream.Builder needed = IntStream.builder();
    for (int i = all.length - 2; i >= 0; i -= 2) {
      if (matters[all[i]] || matters[all[i + 1]]) {
        matters[all[i]] = true;
        matters[all[i + 1]] = true;
        needed.add(all[i]).add(all[i + 1]);
      }
    }
    pairs = needed.build().toArray();
  }

  /** Sorts {@code keys[rank][lane]} by rank. */
  void sort(int[][] keys) {
    for (int i = pairs.length - 2; i >= 0; i -= 2) {
      order(keys[pairs[i]], keys[pairs[i + 1]]);
    }
  }

  private static void order(int[] low, int[] high) {
    for (int i = 0; i < low.length; i++) {
      int a = low[i];
      int b = high[i];
      int excess = (b - a) & ((b - a) >> 31);
      low[i] = a + excess;
      high[i] = b - excess;
    }
  }
}
