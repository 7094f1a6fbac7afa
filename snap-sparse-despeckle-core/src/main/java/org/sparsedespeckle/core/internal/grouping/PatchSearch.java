package org.sparsedespeckle.core.internal.grouping;

/**
 * How patches are grouped.
 *
 * @param patch the side of a patch
 * @param group the most patches in a group
 * @param radius how far a patch may lie from its reference, along each axis
 * @param stride the step between references
 */
public record PatchSearch(int patch, int group, int radius, int stride) {
  /**
   * The powers of the grain's area by which the stride grows and the group shrinks. On simulated
   * GRD each costs about 0.5 % in error. Taking every other candidate would cost thin lines a
   * tenth.
   */
  private static final double STRIDE_POWER = 0.17;

  private static final double GROUP_POWER = 0.2;

  /**
   * That of a GRD. A patch of coarser speckle has so few samples that its group needs every member.
   */
  private static final double WIDEST_GRAIN = 4.5;

  /**
   * Returns the search for speckle of which so many pixels hold one sample. Neighbouring patches
   * then repeat each other, so fewer references and members do as well.
   */
  public PatchSearch thinned(double grainArea) {
    double area = Math.min(grainArea, WIDEST_GRAIN);
    int wider = (int) Math.min(Math.round(stride * StrictMath.pow(area, STRIDE_POWER)), patch);
    int fewer = (int) Math.max(Math.round(group / StrictMath.pow(area, GROUP_POWER)), 2);
    return new PatchSearch(patch, fewer, radius, wider);
  }

  /** Returns how far from a pixel the values lie that can affect it. */
  public int halo() {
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
