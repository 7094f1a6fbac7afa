package org.sparsedespeckle.core.internal.grouping;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Distances} by the Vector API, whose loops need no scalar start or end. */
public final class VectorDistances implements Distances {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > LANE_BLOCK
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void add(float[] sums, float[][] a, float[][] b) {
    int i = 0;
    for (; i + 4 <= a.length; i += 4) {
      addFour(sums, a, b, i);
    }
    for (; i < a.length; i++) {
      PlainDistances.addOne(sums, a[i], b[i]);
    }
  }

  private static void addFour(float[] sums, float[][] a, float[][] b, int first) {
    float[] a0 = a[first];
    float[] a1 = a[first + 1];
    float[] a2 = a[first + 2];
    float[] a3 = a[first + 3];
    float[] b0 = b[first];
    float[] b1 = b[first + 1];
    float[] b2 = b[first + 2];
    float[] b3 = b[first + 3];
    for (int i = 0; i < sums.length; i += SPECIES.length()) {
      FloatVector d0 =
          FloatVector.fromArray(SPECIES, a0, i).sub(FloatVector.fromArray(SPECIES, b0, i));
      FloatVector d1 =
          FloatVector.fromArray(SPECIES, a1, i).sub(FloatVector.fromArray(SPECIES, b1, i));
      FloatVector d2 =
          FloatVector.fromArray(SPECIES, a2, i).sub(FloatVector.fromArray(SPECIES, b2, i));
      FloatVector d3 =
          FloatVector.fromArray(SPECIES, a3, i).sub(FloatVector.fromArray(SPECIES, b3, i));
      FloatVector.fromArray(SPECIES, sums, i)
          .add(d0.mul(d0))
          .add(d1.mul(d1))
          .add(d2.mul(d2))
          .add(d3.mul(d3))
          .intoArray(sums, i);
    }
  }
}
