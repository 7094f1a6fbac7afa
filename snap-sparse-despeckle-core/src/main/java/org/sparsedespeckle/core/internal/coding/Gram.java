package org.sparsedespeckle.core.internal.coding;

/** The matrix of inner products of a group's patches. Not thread-safe. */
public interface Gram {
  float[][] of(float[][] patches, int size);

  void times(float[] vector, int size, float[] out);
}
