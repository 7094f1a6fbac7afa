package org.sparsedespeckle.core.internal.raster;

import java.util.Arrays;

/**
 * The unitary Fourier transform of squares that lie side by side. Core has no dependency, and a
 * library's would not promise the same bits on every JVM.
 */
public final class Fourier {
  public static final int SIDE = 32;

  private static final int BITS = Integer.numberOfTrailingZeros(SIDE);
  private static final float[] COSINES = new float[SIDE];

  static {
    for (int i = 0; i < SIDE; i++) {
      COSINES[i] = (float) StrictMath.cos(2 * Math.PI * i / SIDE);
    }
  }

  private Fourier() {}

  /** Returns so many squares of zeros. */
  public static float[][] squares(int count) {
    float[][] rows = new float[SIDE][];
    Arrays.setAll(rows, row -> new float[count * SIDE]);
    return rows;
  }

  /**
   * Replaces each square by the transpose of its transform. With the real and the imaginary part
   * exchanged, the same call undoes that.
   */
  public static void transform(float[][] real, float[][] imaginary) {
    columns(real, imaginary);
    transpose(real);
    transpose(imaginary);
    columns(real, imaginary);
  }

  private static void columns(float[][] real, float[][] imaginary) {
    for (int half = SIDE / 2; half >= 1; half /= 2) {
      for (int pair = 0; pair < SIDE / 2; pair++) {
        int first = pair / half * 2 * half + pair % half;
        int angle = pair % half * (SIDE / 2 / half);
        butterfly(
            real[first],
            imaginary[first],
            real[first + half],
            imaginary[first + half],
            COSINES[angle],
            COSINES[angle + SIDE / 4]);
      }
    }
    reorder(real);
    reorder(imaginary);
  }

  private static void butterfly(
      float[] realA, float[] imaginaryA, float[] realB, float[] imaginaryB, float cos, float sin) {
    sumAndDifference(realA, realB);
    sumAndDifference(imaginaryA, imaginaryB);
    for (int i = 0; i < realB.length; i++) {
      float real = realB[i];
      float imaginary = imaginaryB[i];
      realB[i] = real * cos - imaginary * sin;
      imaginaryB[i] = real * sin + imaginary * cos;
    }
  }

  private static void sumAndDifference(float[] a, float[] b) {
    for (int i = 0; i < a.length; i++) {
      float first = a[i];
      float second = b[i];
      a[i] = first + second;
      b[i] = first - second;
    }
  }

  private static void reorder(float[][] rows) {
    for (int row = 0; row < SIDE; row++) {
      int other = Integer.reverse(row) >>> (Integer.SIZE - BITS);
      if (other > row) {
        float[] kept = rows[row];
        rows[row] = rows[other];
        rows[other] = kept;
      }
    }
  }

  /** Also scales the square, which makes the whole transform unitary. */
  private static void transpose(float[][] rows) {
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < y; x++) {
        swap(rows[y], x, rows[x], y);
      }
    }
    for (float[] row : rows) {
      Rows.scale(row, 1f / SIDE, row);
    }
  }

  private static void swap(float[] first, int column, float[] second, int other) {
    for (int start = 0; start < first.length; start += SIDE) {
      float kept = first[start + column];
      first[start + column] = second[start + other];
      second[start + other] = kept;
    }
  }
}
