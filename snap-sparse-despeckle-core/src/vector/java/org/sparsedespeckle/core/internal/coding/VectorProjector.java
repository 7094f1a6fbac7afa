package org.sparsedespeckle.core.internal.coding;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** A {@link Projector} by the Vector API, with one patch in each lane. */
public final class VectorProjector implements Projector {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  private static final int WIDTH = 2 * BLOCK;

  /** The patches in slabs of {@link #WIDTH}, each pixel by pixel. */
  private final float[][] slabs;

  private int size;

  public VectorProjector(int capacity, int pixels) {
    slabs = new float[Projector.padded(capacity) / WIDTH][pixels * WIDTH];
  }

  @Override
  public void load(float[][] patches, int size) {
    this.size = size;
    for (int first = 0; first < size; first += 4) {
      transpose(patches, first, slabs[first / WIDTH]);
    }
  }

  private void transpose(float[][] patches, int first, float[] slab) {
    float[] a0 = patches[first];
    float[] a1 = patches[Math.min(first + 1, size - 1)];
    float[] a2 = patches[Math.min(first + 2, size - 1)];
    float[] a3 = patches[Math.min(first + 3, size - 1)];
    int lane = first % WIDTH;
    for (int i = 0; i < a0.length; i++) {
      slab[i * WIDTH + lane] = a0[i];
      slab[i * WIDTH + lane + 1] = a1[i];
      slab[i * WIDTH + lane + 2] = a2[i];
      slab[i * WIDTH + lane + 3] = a3[i];
    }
  }

  @Override
  public void project(float[] vector, float[] out) {
    for (int first = 0; first < size; first += 2 * SPECIES.length()) {
      pair(vector, first, out);
    }
  }

  private void pair(float[] vector, int first, float[] out) {
    float[] slab = slabs[first / WIDTH];
    int lane = first % WIDTH;
    FloatVector left = FloatVector.zero(SPECIES);
    FloatVector right = left;
    for (int i = 0; i < vector.length; i++) {
      FloatVector factor = FloatVector.broadcast(SPECIES, vector[i]);
      int at = i * WIDTH + lane;
      left = left.add(FloatVector.fromArray(SPECIES, slab, at).mul(factor));
      right = right.add(FloatVector.fromArray(SPECIES, slab, at + SPECIES.length()).mul(factor));
    }
    left.intoArray(out, first);
    right.intoArray(out, first + SPECIES.length());
  }
}
