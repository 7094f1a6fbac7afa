package org.sparsedespeckle.core.internal.grouping;

/**
 * How patches are grouped.
 *
 * @param patch the side of a patch
 * @param group the most patches in a group
 * @param radius how far a patch may lie from its reference, along each axis
 * @param stride the step between references
 */
public record Search(int patch, int group, int radius, int stride) {
  /** Returns how far from a pixel the values lie that can affect it. */
  public int reach() {
    return 2 * radius + patch - 1;
  }

  /** Returns a power of two with room for every row that a group's patches can start in. */
  public int rowSlots() {
    return Integer.highestOneBit(2 * radius) * 2;
  }

  /** Returns how far a row of references is shifted, which keeps their edges from lining up. */
  public int shift(int row) {
    return (row & 1) * (stride / 2);
  }
}
