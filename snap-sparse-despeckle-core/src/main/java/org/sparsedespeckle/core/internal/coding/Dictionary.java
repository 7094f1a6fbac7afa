package org.sparsedespeckle.core.internal.coding;

/** Learns D: the left singular vectors of Y w1, less the group's mean. Not thread-safe. */
interface Dictionary {
  /** Sets a group's mean, which is NaN if a patch has a gap. */
  void centre(PatchGroup group);

  /**
   * Sets a centred group's rank, atoms, energies and projections, for energies above a threshold.
   */
  void learn(PatchGroup group, float threshold);
}
