package org.sparsedespeckle.core.internal.coding;

import java.util.Arrays;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The leading atoms alone, by power iteration on the Gram matrix. Most groups have none or one
 * above the noise edge, so this costs a small part of a full SVD.
 */
public final class GramDictionary implements Dictionary {
  private static final int ITERATIONS = 6;

  /** An atom under this share of the edge after half the iterations will not reach it. */
  private static final float HOPELESS = 0.6f;

  /** Energy under this share of the strongest atom's is rounding error. */
  private static final float PRECISION = 1e-5f;

  private final Gram gram;
  private final float[] vector;
  private final float[] image;

  public GramDictionary(Gram gram, int capacity) {
    this.gram = gram;
    vector = new float[capacity];
    image = new float[Gram.padded(capacity)];
  }

  @Override
  public void learn(Group group, float edge) {
    int size = group.size;
    float[][] matrix = gram.of(group.patches, size);
    float least = edge;
    for (group.rank = 0; group.rank < Math.min(size, group.pixels()); group.rank++) {
      float energy = strongest(matrix, size, least);
      if (!(energy > least)) {
        return;
      }
      least = Math.max(least, PRECISION * energy);
      keep(group, energy);
      gram.deflate(group.projections[group.rank], size);
    }
  }

  /** Leaves the leading eigenvector in {@link #vector} and its image in {@link #image}. */
  private float strongest(float[][] matrix, int size, float edge) {
    int start = 0;
    for (int k = 1; k < size; k++) {
      start = matrix[k][k] > matrix[start][start] ? k : start;
    }
    System.arraycopy(matrix[start], 0, image, 0, size);
    float energy = 0;
    for (int step = 1; step <= ITERATIONS; step++) {
      float inverse = (float) (1 / Math.sqrt(dot(image, image, size)));
      for (int k = 0; k < size; k++) {
        vector[k] = image[k] * inverse;
      }
      gram.times(vector, size, image);
      float last = energy;
      energy = (float) dot(vector, image, size);
      if (energy - last < PRECISION * energy
          || (2 * step >= ITERATIONS && energy < HOPELESS * edge)) {
        break;
      }
    }
    return energy;
  }

  /**
   * Stores the atom, made orthogonal to the earlier ones, and the patches' coefficients on it. The
   * dictionary is thus orthonormal however far the iteration got.
   */
  private void keep(Group group, float energy) {
    int size = group.size;
    float inverse = (float) (1 / Math.sqrt(energy));
    float[] atom = group.atoms[group.rank];
    Arrays.fill(atom, 0);
    int k = 0;
    for (; k + 1 < size; k += 2) {
      Rows.add(
          atom,
          vector[k] * inverse,
          group.patches[k],
          vector[k + 1] * inverse,
          group.patches[k + 1]);
    }
    if (k < size) {
      Rows.add(atom, vector[k] * inverse, group.patches[k]);
    }
    for (int earlier = 0; earlier < group.rank; earlier++) {
      float overlap = (float) dot(group.projections[earlier], vector, size);
      Rows.add(atom, -overlap * inverse, group.atoms[earlier]);
    }
    for (k = 0; k < size; k++) {
      group.projections[group.rank][k] = image[k] * inverse;
    }
    group.energies[group.rank] = energy;
  }

  private static double dot(float[] a, float[] b, int size) {
    float even = 0;
    float odd = 0;
    int i = 0;
    for (; i + 1 < size; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < size ? a[i] * b[i] : 0);
  }
}
