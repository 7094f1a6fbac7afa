package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;

/** Loops over whole arrays, small enough for the JIT to vectorise all but the sums. */
public final class Rows {
  private Rows() {}

  /** Sets {@code out = factor * in}. */
  public static void scale(float[] out, float factor, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * in[i];
    }
  }

  /** Adds a constant to {@code out}. */
  public static void shift(float[] out, float constant) {
    for (int i = 0; i < out.length; i++) {
      out[i] += constant;
    }
  }

  /** Adds {@code factor * in} to {@code out}. */
  public static void add(float[] out, float factor, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * in[i];
    }
  }

  /** Adds {@code f * a + g * b} to {@code out}. */
  public static void add(float[] out, float f, float[] a, float g, float[] b) {
    for (int i = 0; i < out.length; i++) {
      out[i] += f * a[i] + g * b[i];
    }
  }

  /** Sets {@code out} to a constant plus the weighted sum of the first {@code count} rows. */
  public static void combine(
      float[] out, float constant, float[] weights, float[][] rows, int count) {
    Arrays.fill(out, constant);
    add(out, weights, rows, count);
  }

  /** Adds the weighted sum of the first {@code count} rows to {@code out}. */
  public static void add(float[] out, float[] weights, float[][] rows, int count) {
    int row = 0;
    for (; row + 4 <= count; row += 4) {
      addFour(out, weights, rows, row);
    }
    if (row + 2 <= count) {
      add(out, weights[row], rows[row], weights[row + 1], rows[row + 1]);
      row += 2;
    }
    if (row < count) {
      add(out, weights[row], rows[row]);
    }
  }

  private static void addFour(float[] out, float[] weights, float[][] rows, int first) {
    float w0 = weights[first];
    float w1 = weights[first + 1];
    float w2 = weights[first + 2];
    float w3 = weights[first + 3];
    float[] r0 = rows[first];
    float[] r1 = rows[first + 1];
    float[] r2 = rows[first + 2];
    float[] r3 = rows[first + 3];
    for (int i = 0; i < out.length; i++) {
      out[i] += (w0 * r0[i] + w1 * r1[i]) + (w2 * r2[i] + w3 * r3[i]);
    }
  }

  /** Multiplies {@code out} by {@code in}. */
  public static void multiply(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] *= in[i];
    }
  }

  /** Divides {@code out} by {@code in}. */
  public static void divide(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] /= in[i];
    }
  }

  /** Sets {@code out} to NaN wherever {@code in}, which holds no infinity, is NaN. */
  public static void mask(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] += 0 * in[i];
    }
  }

  /** Replaces each value by the square root, or by zero if it is negative. */
  public static void root(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) Math.sqrt((row[i] + Math.abs(row[i])) * 0.5f);
    }
  }

  /** Returns the sum, taken in four parts to hide the latency of each addition. */
  public static float sum(float[] a) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i];
      s1 += a[i + 1];
      s2 += a[i + 2];
      s3 += a[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the inner product of the first {@code size} values, likewise. */
  public static float dot(float[] a, float[] b, int size) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = 0;
    for (; i + 3 < size; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < size; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Holds each value within a limit of zero. */
  public static void limit(float[] row, float limit) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.max(-limit, Math.min(row[i], limit));
    }
  }

  /** Replaces NaN by zero. */
  public static void clearGaps(float[] row) {
    for (int i = 0; i < row.length; i++) {
      if (Float.isNaN(row[i])) {
        row[i] = 0;
      }
    }
  }

  public static boolean hasNaN(float[] row) {
    for (float value : row) {
      if (Float.isNaN(value)) {
        return true;
      }
    }
    return false;
  }
}
