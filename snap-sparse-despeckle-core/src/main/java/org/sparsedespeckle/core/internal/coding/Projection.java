package org.sparsedespeckle.core.internal.coding;

/**
 * The inner products of one vector with each patch of a group. The JIT does not vectorise a sum of
 * floats, so this keeps a block of sums in registers, which hides each one's latency.
 */
public final class Projection {
  /** Patches are taken this many at a time. */
  private static final int BLOCK = 8;

  private Projection() {}

  /** Returns the room that the products with {@code size} patches need. */
  static int padded(int size) {
    return (size + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Writes the products with the first {@code size} patches into an array of padded length. */
  public static void onto(float[] vector, float[][] patches, int size, float[] out) {
    for (int first = 0; first < size; first += BLOCK) {
      block(vector, patches, first, size, out);
    }
  }

  /** Past the last patch, it repeats that one. */
  private static void block(float[] vector, float[][] patches, int first, int size, float[] out) {
    float[] a0 = patches[first];
    float[] a1 = patches[Math.min(first + 1, size - 1)];
    float[] a2 = patches[Math.min(first + 2, size - 1)];
    float[] a3 = patches[Math.min(first + 3, size - 1)];
    float[] a4 = patches[Math.min(first + 4, size - 1)];
    float[] a5 = patches[Math.min(first + 5, size - 1)];
    float[] a6 = patches[Math.min(first + 6, size - 1)];
    float[] a7 = patches[Math.min(first + 7, size - 1)];
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    float s4 = 0;
    float s5 = 0;
    float s6 = 0;
    float s7 = 0;
    for (int i = 0; i < vector.length; i++) {
      float v = vector[i];
      s0 += a0[i] * v;
      s1 += a1[i] * v;
      s2 += a2[i] * v;
      s3 += a3[i] * v;
      s4 += a4[i] * v;
      s5 += a5[i] * v;
      s6 += a6[i] * v;
      s7 += a7[i] * v;
    }
    out[first] = s0;
    out[first + 1] = s1;
    out[first + 2] = s2;
    out[first + 3] = s3;
    out[first + 4] = s4;
    out[first + 5] = s5;
    out[first + 6] = s6;
    out[first + 7] = s7;
  }
}
