package org.sparsedespeckle.core.internal.coding;

/** A way to get the leading part of a group's singular value decomposition. Not thread-safe. */
public interface Dictionary {
  /** Sets rank, atoms, energies and projections for the atoms with more energy than an edge. */
  void learn(Group group, float edge);
}
