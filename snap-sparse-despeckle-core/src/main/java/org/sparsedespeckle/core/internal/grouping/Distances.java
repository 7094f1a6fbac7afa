package org.sparsedespeckle.core.internal.grouping;

/** Squared distances between many pairs of patches at once, one pair in each lane. */
public final class Distances {
  private Distances() {}

  /** Adds to each lane the sum over {@code i} of {@code (a[i][lane] - b[i][lane])} squared. */
  public static void add(float[] sums, float[][] a, float[][] b) {
    int i = 0;
    for (; i + 3 <= a.length; i += 3) {
      addThree(sums, a, b, i);
    }
    for (; i < a.length; i++) {
      addOne(sums, a[i], b[i]);
    }
  }

  private static void addThree(float[] sums, float[][] a, float[][] b, int first) {
    float[] a0 = a[first];
    float[] a1 = a[first + 1];
    float[] a2 = a[first + 2];
    float[] b0 = b[first];
    float[] b1 = b[first + 1];
    float[] b2 = b[first + 2];
    for (int i = 0; i < sums.length; i++) {
      float d0 = a0[i] - b0[i];
      float d1 = a1[i] - b1[i];
      float d2 = a2[i] - b2[i];
      sums[i] = sums[i] + d0 * d0 + d1 * d1 + d2 * d2;
    }
  }

  private static void addOne(float[] sums, float[] a, float[] b) {
    for (int i = 0; i < sums.length; i++) {
      float d = a[i] - b[i];
      sums[i] += d * d;
    }
  }
}
