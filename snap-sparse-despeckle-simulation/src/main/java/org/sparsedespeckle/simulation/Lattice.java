package org.sparsedespeckle.simulation;

/** Random numbers looked up by position, not drawn in sequence. */
public final class Lattice {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long seed;
  private final long key;

  public Lattice(long seed) {
    this.seed = seed;
    key = mix(seed + GOLDEN_RATIO);
  }

  /** Returns a lattice that is independent of this one, and of any other layer of any seed. */
  public Lattice layer(int number) {
    // Seed and number are mixed alike, so swapping them would give the same layer, as would all
    // equal pairs. Only one of each such set is left as it is, so that most seeds keep their scene.
    boolean repeats = seed == (int) seed && seed <= number && (seed != 0 || number != 0);
    long salt = mix(number + GOLDEN_RATIO);
    return new Lattice(mix(key ^ (repeats ? mix(salt) : salt)));
  }

  /** Returns 64 random bits. */
  public long bits(int x, int y) {
    return mix(key + (((long) y << 32) + x) * GOLDEN_RATIO);
  }

  /** Returns a number that is uniform between 0 and 1. */
  public double uniform(int x, int y) {
    return (bits(x, y) >>> 11) * 0x1p-53;
  }

  /** Returns a smooth surface between -1 and 1 whose hills are about one unit wide. */
  public double smooth(double x, double y) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    double across = x - left;
    double upper = blend(uniform(left, top), uniform(left + 1, top), across);
    double lower = blend(uniform(left, top + 1), uniform(left + 1, top + 1), across);
    return 2 * blend(upper, lower, y - top) - 1;
  }

  private static double blend(double from, double to, double share) {
    return from + (to - from) * share * share * (3 - 2 * share);
  }

  /** The output function of SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
