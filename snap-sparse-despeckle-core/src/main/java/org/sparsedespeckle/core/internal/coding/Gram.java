package org.sparsedespeckle.core.internal.coding;

import org.sparsedespeckle.core.internal.raster.VectorApi;

/**
 * The matrix of inner products of a group's patches. Not thread-safe.
 *
 * <p>Every implementation adds each sum's terms in index order and fuses none, so all give the same
 * bits. Vectors passed in have room for {@link #padded} values.
 */
public interface Gram {
  /** Returns the fastest implementation that this JVM can run. */
  static Gram fastest(int capacity, int pixels) {
    return VectorApi.kernel(Gram.class, capacity, pixels).orElseGet(() -> new PlainGram(capacity));
  }

  /** Returns a size rounded up to whole blocks of the widest kernel. */
  static int padded(int size) {
    return (size + 15) / 16 * 16;
  }

  /** Computes the matrix of the first {@code size} patches, and returns its live rows. */
  float[][] of(float[][] patches, int size);

  /** Multiplies the matrix by a vector. */
  void times(float[] vector, int size, float[] out);

  /** Subtracts a vector's outer product with itself. */
  void deflate(float[] vector, int size);

  /** Copies the lower triangle of a matrix over the upper. */
  static void mirror(float[][] matrix, int size) {
    for (int row = 1; row < size; row++) {
      float[] values = matrix[row];
      for (int column = 0; column < row; column++) {
        matrix[column][row] = values[column];
      }
    }
  }
}
