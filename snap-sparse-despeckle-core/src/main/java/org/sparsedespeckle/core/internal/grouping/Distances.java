package org.sparsedespeckle.core.internal.grouping;

/** Squared distances between many pairs of patches at once, one pair in each lane. */
public final class Distances {
  private Distances() {}

  /**
   * Adds to each lane the sum over {@code i} of {@code (own[i][lane] - pixels[corner +
   * steps[i]][lane])} squared.
   */
  public static void add(float[] sums, float[][] own, float[][] pixels, int corner, int[] steps) {
    int i = 0;
    // The JIT of JDK 17 does not vectorise a loop of four terms.
    for (; i + 3 <= own.length; i += 3) {
      float[] first = pixels[corner + steps[i]];
      addThree(sums, own, i, first, pixels[corner + steps[i + 1]], pixels[corner + steps[i + 2]]);
    }
    for (; i < own.length; i++) {
      addOne(sums, own[i], pixels[corner + steps[i]]);
    }
  }

  private static void addThree(
      float[] sums, float[][] own, int first, float[] b0, float[] b1, float[] b2) {
    float[] a0 = own[first];
    float[] a1 = own[first + 1];
    float[] a2 = own[first + 2];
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
