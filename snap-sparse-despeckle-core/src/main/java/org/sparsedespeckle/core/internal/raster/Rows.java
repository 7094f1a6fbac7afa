package org.sparsedespeckle.core.internal.raster;

/** Loops over whole arrays, each small enough for the JIT to vectorise. */
public final class Rows {
  private Rows() {}

  /** Sets {@code out = factor * in}. */
  public static void scale(float[] out, float factor, float[] in) {
    for (int i = 0; i < out.length; i++) {
      out[i] = factor * in[i];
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

  /** Copies the values of {@code in} that are not NaN. */
  public static void overlay(float[] out, float[] in) {
    for (int i = 0; i < out.length; i++) {
      if (!Float.isNaN(in[i])) {
        out[i] = in[i];
      }
    }
  }

  /** Replaces each value by the square root, or by zero if it is negative. */
  public static void root(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) Math.sqrt((row[i] + Math.abs(row[i])) * 0.5f);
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
