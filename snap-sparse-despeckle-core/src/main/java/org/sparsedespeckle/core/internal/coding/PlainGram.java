package org.sparsedespeckle.core.internal.coding;

/**
 * The Gram matrix in scalar arithmetic. The JIT does not vectorise a sum of floats, so this keeps a
 * block of sums in registers instead, and loads each value once for several products.
 */
public final class PlainGram implements Gram {
  private final float[][] gram;

  public PlainGram(int capacity) {
    int padded = Gram.padded(capacity);
    gram = new float[padded][padded];
  }

  @Override
  public float[][] of(float[][] patches, int size) {
    for (int row = 0; row < size; row += 4) {
      for (int column = 0; column < Math.min(row + 4, size); column += 2) {
        block(patches, size - 1, row, column);
      }
    }
    Gram.mirror(gram, size);
    return gram;
  }

  /** Computes four rows by two columns. Past the last patch, it repeats that one. */
  private void block(float[][] patches, int last, int row, int column) {
    float[] a0 = patches[row];
    float[] a1 = patches[Math.min(row + 1, last)];
    float[] a2 = patches[Math.min(row + 2, last)];
    float[] a3 = patches[Math.min(row + 3, last)];
    float[] b0 = patches[column];
    float[] b1 = patches[Math.min(column + 1, last)];
    float s00 = 0;
    float s01 = 0;
    float s10 = 0;
    float s11 = 0;
    float s20 = 0;
    float s21 = 0;
    float s30 = 0;
    float s31 = 0;
    for (int i = 0; i < a0.length; i++) {
      float u = b0[i];
      float v = b1[i];
      s00 += a0[i] * u;
      s01 += a0[i] * v;
      s10 += a1[i] * u;
      s11 += a1[i] * v;
      s20 += a2[i] * u;
      s21 += a2[i] * v;
      s30 += a3[i] * u;
      s31 += a3[i] * v;
    }
    gram[row][column] = s00;
    gram[row][column + 1] = s01;
    gram[row + 1][column] = s10;
    gram[row + 1][column + 1] = s11;
    gram[row + 2][column] = s20;
    gram[row + 2][column + 1] = s21;
    gram[row + 3][column] = s30;
    gram[row + 3][column + 1] = s31;
  }

  @Override
  public void deflate(float[] vector, int size) {
    for (int k = 0; k < size; k++) {
      float[] row = gram[k];
      float factor = vector[k];
      for (int i = 0; i < size; i++) {
        row[i] -= factor * vector[i];
      }
    }
  }

  @Override
  public void times(float[] vector, int size, float[] out) {
    for (int row = 0; row < size; row += 4) {
      float[] a0 = gram[row];
      float[] a1 = gram[row + 1];
      float[] a2 = gram[row + 2];
      float[] a3 = gram[row + 3];
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      for (int i = 0; i < size; i++) {
        float v = vector[i];
        s0 += a0[i] * v;
        s1 += a1[i] * v;
        s2 += a2[i] * v;
        s3 += a3[i] * v;
      }
      out[row] = s0;
      out[row + 1] = s1;
      out[row + 2] = s2;
      out[row + 3] = s3;
    }
  }
}
