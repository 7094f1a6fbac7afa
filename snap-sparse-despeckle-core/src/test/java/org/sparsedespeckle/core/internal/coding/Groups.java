package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes groups of unit noise with a few strong patterns in them. */
final class Groups {
  private Groups() {}

  static PatchGroup random(int size, int pixels, long seed, double... strengths) {
    Random random = new Random(seed);
    PatchGroup group = new PatchGroup(size + 3, pixels);
    group.size = size;
    Arrays.fill(group.sigmas, 1);
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < pixels; i++) {
        group.patches[k][i] = (float) random.nextGaussian();
        for (int atom = 0; atom < strengths.length; atom++) {
          double shape = Math.cos(Math.PI * (i + 0.5) * (atom + 1) / pixels);
          group.patches[k][i] +=
              (float) (strengths[atom] * shape * Math.cos(Math.PI * (k + 0.5) * atom / size));
        }
      }
    }
    return group;
  }

  static double dot(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> (double) a[i] * b[i]).sum();
  }
}
