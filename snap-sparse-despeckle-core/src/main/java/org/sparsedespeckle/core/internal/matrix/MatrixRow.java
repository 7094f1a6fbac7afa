package org.sparsedespeckle.core.internal.matrix;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * A small complex matrix for each pixel of a row. Each entry is a row of floats, so that the
 * algebra runs on many pixels at once.
 */
final class MatrixRow {
  private final int size;
  private final int width;
  private final float[][] real;
  private final float[][] imaginary;

  /** Starts with zeros. */
  MatrixRow(int size, int width) {
    this.size = size;
    this.width = width;
    real = new float[size * size][width];
    imaginary = new float[size * size][width];
  }

  /** Returns the side of a matrix with so many real elements. */
  static int sizeOf(List<Plane> elements) {
    return (int) Math.round(Math.sqrt(elements.size()));
  }

  float[] real(int row, int column) {
    return real[row * size + column];
  }

  float[] imaginary(int row, int column) {
    return imaginary[row * size + column];
  }

  /** Returns the rows that a Hermitian matrix's elements are in, in SNAP's order. */
  float[][] elements() {
    float[][] elements = new float[size * size][];
    int count = 0;
    for (int row = 0; row < size; row++) {
      elements[count++] = real(row, row);
      for (int column = row + 1; column < size; column++) {
        elements[count++] = real(row, column);
        elements[count++] = imaginary(row, column);
      }
    }
    return elements;
  }

  /** Becomes the Hermitian matrices that planes of elements hold from a pixel on. */
  MatrixRow read(List<Plane> planes, int x, int y) {
    float[][] elements = elements();
    for (int i = 0; i < elements.length; i++) {
      planes.get(i).read(x, y, elements[i]);
    }
    return mirror();
  }

  /** Completes Hermitian matrices from their {@link #elements}. */
  MatrixRow mirror() {
    for (int row = 0; row < size; row++) {
      Arrays.fill(imaginary(row, row), 0);
      for (int column = row + 1; column < size; column++) {
        Rows.scale(real(column, row), 1, real(row, column));
        Rows.scale(imaginary(column, row), -1, imaginary(row, column));
      }
    }
    return this;
  }

  MatrixRow set(MatrixRow other) {
    for (int i = 0; i < real.length; i++) {
      System.arraycopy(other.real[i], 0, real[i], 0, width);
      System.arraycopy(other.imaginary[i], 0, imaginary[i], 0, width);
    }
    return this;
  }

  MatrixRow add(float factor, MatrixRow other) {
    for (int i = 0; i < real.length; i++) {
      Rows.add(real[i], factor, other.real[i]);
      Rows.add(imaginary[i], factor, other.imaginary[i]);
    }
    return this;
  }

  MatrixRow addDiagonal(float[] values) {
    for (int i = 0; i < size; i++) {
      Rows.add(real(i, i), 1, values);
    }
    return this;
  }

  MatrixRow multiply(float[] factors) {
    for (int i = 0; i < real.length; i++) {
      Rows.multiply(real[i], factors);
      Rows.multiply(imaginary[i], factors);
    }
    return this;
  }

  /** Scales each matrix to a trace of 1. */
  MatrixRow normalise() {
    float[] inverse = constant(1);
    Rows.divide(inverse, trace());
    return multiply(inverse);
  }

  float[] constant(float value) {
    float[] row = new float[width];
    Arrays.fill(row, value);
    return row;
  }

  /** Returns the real part of each trace. */
  float[] trace() {
    float[] sums = new float[width];
    for (int i = 0; i < size; i++) {
      Rows.add(sums, 1, real(i, i));
    }
    return sums;
  }

  /** Returns the real part of the trace of each product with another matrix. */
  float[] traceWith(MatrixRow other) {
    float[] sums = new float[width];
    for (int i = 0; i < real.length; i++) {
      int twin = i % size * size + i / size;
      addProducts(sums, 1, real[i], other.real[twin], -1, imaginary[i], other.imaginary[twin]);
    }
    return sums;
  }

  /** Becomes the product of two other matrices, of which the second may be taken as its adjoint. */
  MatrixRow setProduct(MatrixRow left, MatrixRow right, boolean adjoint) {
    for (int i = 0; i < real.length; i++) {
      Arrays.fill(real[i], 0);
      Arrays.fill(imaginary[i], 0);
      for (int k = 0; k < size; k++) {
        int second = adjoint ? i % size * size + k : k * size + i % size;
        addProduct(i, 1, left, i / size * size + k, right, second, adjoint ? -1 : 1);
      }
    }
    return this;
  }

  /** Adds to an entry the product of two others. A turn of -1 conjugates the second. */
  private void addProduct(
      int entry, float sign, MatrixRow left, int first, MatrixRow right, int second, float turn) {
    float[] a = left.real[first];
    float[] b = left.imaginary[first];
    addProducts(real[entry], sign, a, right.real[second], -sign * turn, b, right.imaginary[second]);
    addProducts(
        imaginary[entry], sign * turn, a, right.imaginary[second], sign, b, right.real[second]);
  }

  private static void addProducts(
      float[] sums, float f, float[] a, float[] b, float g, float[] c, float[] d) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += f * a[i] * b[i] + g * c[i] * d[i];
    }
  }

  /**
   * Inverts Hermitian matrices by Gauss-Jordan elimination. Returns the least pivot of each, which
   * is positive only if the matrix was positive definite.
   */
  float[] invert() {
    float[] least = constant(Float.MAX_VALUE);
    for (int k = 0; k < size; k++) {
      float[] inverse = constant(1);
      keepLeast(least, real(k, k));
      Rows.divide(inverse, real(k, k));
      Arrays.fill(real(k, k), 1);
      Arrays.fill(imaginary(k, k), 0);
      for (int column = 0; column < size; column++) {
        Rows.multiply(real(k, column), inverse);
        Rows.multiply(imaginary(k, column), inverse);
      }
      Rows.scale(inverse, -1, inverse);
      for (int row = 0; row < size; row++) {
        if (row != k) {
          eliminate(row, k, inverse);
        }
      }
    }
    return least;
  }

  private void eliminate(int row, int pivot, float[] negativeInverse) {
    for (int column = 0; column < size; column++) {
      if (column != pivot) {
        addProduct(
            row * size + column, -1, this, row * size + pivot, this, pivot * size + column, 1);
      }
    }
    Rows.multiply(real(row, pivot), negativeInverse);
    Rows.multiply(imaginary(row, pivot), negativeInverse);
  }

  private static void keepLeast(float[] least, float[] values) {
    for (int i = 0; i < least.length; i++) {
      least[i] = values[i] < least[i] ? values[i] : least[i];
    }
  }
}
