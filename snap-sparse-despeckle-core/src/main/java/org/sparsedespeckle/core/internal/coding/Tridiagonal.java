package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of a small symmetric tridiagonal matrix, by shifted QR steps.
 * EJML's solver keeps a random state between calls, which would let a pixel depend on its tile. Not
 * thread-safe.
 */
final class Tridiagonal {
  private static final double NEGLIGIBLE = 1e-4;
  private static final int MOST_STEPS = 30;

  /** The diagonal, and after {@link #solve} the eigenvalues in no order. */
  final double[] diagonal;

  /** Element {@code i} joins rows {@code i} and {@code i + 1}. */
  final double[] beside;

  /** One eigenvector in each row. */
  final double[][] vectors;

  Tridiagonal(int capacity) {
    diagonal = new double[capacity];
    beside = new double[capacity];
    vectors = new double[capacity][capacity];
  }

  void solve(int size) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(vectors[i], 0, size, 0);
      vectors[i][i] = 1;
    }
    for (int last = size - 1; last > 0; last--) {
      for (int step = 0; step < MOST_STEPS && joined(last - 1); step++) {
        int first = last - 1;
        while (first > 0 && joined(first - 1)) {
          first--;
        }
        sweep(first, last, size);
      }
    }
  }

  private boolean joined(int i) {
    return Math.abs(beside[i]) > NEGLIGIBLE * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  }

  /** One implicit QR step with Wilkinson's shift: a bulge is chased from first to last. */
  private void sweep(int first, int last, int size) {
    double half = (diagonal[last - 1] - diagonal[last]) / 2;
    double square = beside[last - 1] * beside[last - 1];
    double shift =
        diagonal[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double lead = diagonal[first] - shift;
    double bulge = beside[first];
    for (int i = first; i < last; i++) {
      double length = Math.sqrt(lead * lead + bulge * bulge);
      double cos = lead / length;
      double sin = bulge / length;
      if (i > first) {
        beside[i - 1] = length;
      }
      double turn = sin * (diagonal[i + 1] - diagonal[i]) + 2 * cos * beside[i];
      diagonal[i] += sin * turn;
      diagonal[i + 1] -= sin * turn;
      lead = cos * turn - beside[i];
      beside[i] = lead;
      if (i + 1 < last) {
        bulge = sin * beside[i + 1];
        beside[i + 1] *= cos;
      }
      rotate(vectors[i], vectors[i + 1], cos, sin, size);
    }
  }

  private static void rotate(double[] a, double[] b, double cos, double sin, int size) {
    for (int i = 0; i < size; i++) {
      double old = a[i];
      a[i] = cos * old + sin * b[i];
      b[i] = cos * b[i] - sin * old;
    }
  }
}
