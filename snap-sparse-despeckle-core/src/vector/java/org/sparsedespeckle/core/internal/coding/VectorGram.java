package org.sparsedespeckle.core.internal.coding;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The Gram matrix by the Vector API, with one patch in each lane. */
public final class VectorGram implements Gram {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  private final float[][] gram;
  private final int stride;

  /** The patches, pixel by pixel. */
  private final float[] transposed;

  public VectorGram(int capacity, int pixels) {
    stride = (capacity + 7) / 8 * 8;
    gram = new float[stride][Gram.padded(capacity)];
    transposed = new float[pixels * stride];
  }

  @Override
  public float[][] of(float[][] patches, int size) {
    for (int k = 0; k < size; k += 4) {
      transpose(patches, size - 1, k);
    }
    for (int row = 0; row < size; row += 8) {
      for (int column = 0; column < Math.min(row + 8, size); column += SPECIES.length()) {
        block(patches, size - 1, row, column);
      }
    }
    Gram.mirror(gram, size);
    return gram;
  }

  private void transpose(float[][] patches, int last, int first) {
    float[] a0 = patches[first];
    float[] a1 = patches[Math.min(first + 1, last)];
    float[] a2 = patches[Math.min(first + 2, last)];
    float[] a3 = patches[Math.min(first + 3, last)];
    for (int i = 0, at = first; i < a0.length; i++, at += stride) {
      transposed[at] = a0[i];
      transposed[at + 1] = a1[i];
      transposed[at + 2] = a2[i];
      transposed[at + 3] = a3[i];
    }
  }

  /** Computes eight rows by one vector of columns. Past the last patch, it repeats that one. */
  private void block(float[][] patches, int last, int row, int column) {
    float[] a0 = patches[row];
    float[] a1 = patches[Math.min(row + 1, last)];
    float[] a2 = patches[Math.min(row + 2, last)];
    float[] a3 = patches[Math.min(row + 3, last)];
    float[] a4 = patches[Math.min(row + 4, last)];
    float[] a5 = patches[Math.min(row + 5, last)];
    float[] a6 = patches[Math.min(row + 6, last)];
    float[] a7 = patches[Math.min(row + 7, last)];
    FloatVector s0 = FloatVector.zero(SPECIES);
    FloatVector s1 = s0;
    FloatVector s2 = s0;
    FloatVector s3 = s0;
    FloatVector s4 = s0;
    FloatVector s5 = s0;
    FloatVector s6 = s0;
    FloatVector s7 = s0;
    for (int i = 0, at = column; i < a0.length; i++, at += stride) {
      FloatVector b = FloatVector.fromArray(SPECIES, transposed, at);
      s0 = s0.add(b.mul(FloatVector.broadcast(SPECIES, a0[i])));
      s1 = s1.add(b.mul(FloatVector.broadcast(SPECIES, a1[i])));
      s2 = s2.add(b.mul(FloatVector.broadcast(SPECIES, a2[i])));
      s3 = s3.add(b.mul(FloatVector.broadcast(SPECIES, a3[i])));
      s4 = s4.add(b.mul(FloatVector.broadcast(SPECIES, a4[i])));
      s5 = s5.add(b.mul(FloatVector.broadcast(SPECIES, a5[i])));
      s6 = s6.add(b.mul(FloatVector.broadcast(SPECIES, a6[i])));
      s7 = s7.add(b.mul(FloatVector.broadcast(SPECIES, a7[i])));
    }
    s0.intoArray(gram[row], column);
    s1.intoArray(gram[row + 1], column);
    s2.intoArray(gram[row + 2], column);
    s3.intoArray(gram[row + 3], column);
    s4.intoArray(gram[row + 4], column);
    s5.intoArray(gram[row + 5], column);
    s6.intoArray(gram[row + 6], column);
    s7.intoArray(gram[row + 7], column);
  }

  @Override
  public void times(float[] vector, int size, float[] out) {
    int lanes = SPECIES.length();
    for (int column = 0; column < size; column += 2 * lanes) {
      FloatVector left = FloatVector.zero(SPECIES);
      FloatVector right = left;
      for (int i = 0; i < size; i++) {
        FloatVector factor = FloatVector.broadcast(SPECIES, vector[i]);
        left = left.add(FloatVector.fromArray(SPECIES, gram[i], column).mul(factor));
        right = right.add(FloatVector.fromArray(SPECIES, gram[i], column + lanes).mul(factor));
      }
      left.intoArray(out, column);
      right.intoArray(out, column + lanes);
    }
  }

  @Override
  public void deflate(float[] vector, int size) {
    for (int column = 0; column < size; column += SPECIES.length()) {
      deflate(vector, size, column);
    }
  }

  private void deflate(float[] vector, int size, int column) {
    FloatVector part = FloatVector.fromArray(SPECIES, vector, column);
    for (int i = 0; i < size; i++) {
      float[] row = gram[i];
      FloatVector.fromArray(SPECIES, row, column)
          .sub(part.mul(FloatVector.broadcast(SPECIES, vector[i])))
          .intoArray(row, column);
    }
  }
}
