package org.sparsedespeckle.core.internal.grouping;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** The tables that a {@link PatchSearch} needs for any region. Immutable. */
public final class SearchPlan {
  /**
   * Candidates are dealt into this many buckets per member, and only each one's nearest is sorted.
   */
  private static final int BUCKETS_PER_MEMBER = 4;

  final PatchSearch search;

  /** The candidates' offsets from the reference, which itself is not among them. */
  final int[] dx;

  final int[] dy;

  /** What is added to each candidate's distance, per unit of noise variance. */
  final float[] penalty;

  /** The pixels of a patch that are compared. */
  final int[] sampleX;

  final int[] sampleY;

  final int buckets;

  /** The low bits of a key, which hold the candidate's number under its distance. */
  final int numberMask;

  final LaneSorter sorter;

  /**
   * Plans a search.
   *
   * @param overlapCost the distance per pixel, in noise variances, of a patch that overlaps its
   *     reference wholly; such a patch resembles it for sharing its noise
   */
  public SearchPlan(PatchSearch search, double overlapCost) {
    this.search = search;
    int patch = search.patch();
    int radius = search.radius();
    int side = 2 * radius + 1;
    int[] places = IntStream.range(0, side * side).filter(i -> i != side * side / 2).toArray();
    dx = IntStream.of(places).map(i -> i % side - radius).toArray();
    dy = IntStream.of(places).map(i -> i / side - radius).toArray();
    int step = 2;
    int count = (patch + step - 1) / step;
    sampleX =
        IntStream.range(0, count * count)
            .map(i -> Math.min(i % count * step + (i / count) % step, patch - 1))
            .toArray();
    sampleY = IntStream.range(0, count * count).map(i -> i / count * step).toArray();
    penalty = new float[places.length];
    for (int i = 0; i < places.length; i++) {
      int shared = Math.max(patch - Math.abs(dx[i]), 0) * Math.max(patch - Math.abs(dy[i]), 0);
      penalty[i] = (float) (overlapCost * sampleX.length * shared / (patch * patch));
    }
    int wanted = BUCKETS_PER_MEMBER * search.group();
    // Candidates along an edge must fall into different buckets, whichever way it runs.
    BigInteger steps = BigInteger.valueOf((side - 1L) * side * (side + 1));
    while (!steps.gcd(BigInteger.valueOf(wanted)).equals(BigInteger.ONE)) {
      wanted++;
    }
    buckets = Math.min(wanted, places.length);
    numberMask = 2 * Integer.highestOneBit(places.length) - 1;
    sorter = new LaneSorter(buckets, search.group() - 1);
  }

  /** Returns how many keys a reference keeps. */
  public int buckets() {
    return buckets;
  }
}
