package org.sparsedespeckle.core.internal.coding;

import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The leading atoms alone, by the Lanczos method on the group's Gram matrix, which is never formed.
 *
 * <p>Most groups have none or one above the noise edge, and take a handful of products with the
 * patches. The atoms are orthonormal and the projections exact, however far the method got.
 */
public final class LanczosDictionary implements Dictionary {
  /** The steps taken before a group is called flat, and those added for each atom found. */
  private static final int FIRST_STEPS = 3;

  private static final int STEPS_PER_ATOM = 2;

  /** Up to this many patches, one step less of each kind does as well. */
  private static final int SMALL_GROUP = 8;

  /** Energy under this share of the strongest atom's is rounding error. */
  private static final double PRECISION = 1e-6;

  private static final double CANCELLED = 0.1;

  private final Projector projector;
  private final Tridiagonal small;
  private final float[] start;
  private final float[] weights;

  /** For each step: a unit vector q over the patches, Y q, and Y's transpose times that. */
  private final float[][] basis;

  private final float[][] mixes;
  private final float[][] images;

  public LanczosDictionary(Projector projector, int capacity, int pixels) {
    this.projector = projector;
    small = new Tridiagonal(capacity);
    weights = new float[capacity];
    basis = new float[capacity + 1][capacity];
    mixes = new float[capacity][pixels];
    images = new float[capacity][Projector.padded(capacity)];
    // Like patches share their first atom. The uneven part gives the other atoms a foothold.
    start = new float[capacity];
    for (int k = 0; k < capacity; k++) {
      start[k] = 2 * (0.618034f * k * k % 1);
    }
    start[0] = 2;
  }

  @Override
  public void learn(Group group, float edge) {
    group.rank = 0;
    int steps = iterate(group, edge);
    if (steps == 0) {
      return;
    }
    small.solve(steps);
    double[] values = small.diagonal;
    double least = edge;
    while (true) {
      int best = 0;
      for (int i = 1; i < steps; i++) {
        best = values[i] > values[best] ? i : best;
      }
      if (!(values[best] > least)) {
        return;
      }
      least = Math.max(least, PRECISION * values[best]);
      keep(group, values[best], small.vectors[best], steps);
      values[best] = 0;
    }
  }

  /** Builds the small matrix. Returns its size, or 0 if it has no eigenvalue above the edge. */
  private int iterate(Group group, float edge) {
    int size = group.size;
    projector.load(group.patches, size);
    System.arraycopy(start, 0, basis[0], 0, size);
    double length = Math.sqrt(dot(start, start, size));
    int found = 0;
    double pivot = Double.POSITIVE_INFINITY;
    double largest = 0;
    int spared = size <= SMALL_GROUP ? 1 : 0;
    int step = 0;
    while (step < Math.min(size, FIRST_STEPS - spared + (STEPS_PER_ATOM - spared) * found)
        && length > PRECISION * largest) {
      float[] unit = basis[step];
      float inverse = (float) (1 / length);
      for (int k = 0; k < size; k++) {
        unit[k] *= inverse;
      }
      Rows.combine(mixes[step], unit, group.patches, size);
      projector.project(mixes[step], images[step]);
      double energy = dot(unit, images[step], size);
      small.diagonal[step] = energy;
      largest = Math.max(largest, energy);
      // The positive pivots of the small matrix less the edge count its eigenvalues above that.
      pivot = energy - edge - length * length / pivot;
      found += pivot >= 0 ? 1 : 0;
      length = nextDirection(step, size);
      small.beside[step++] = length;
    }
    return found == 0 ? 0 : step;
  }

  /** Puts the part of a step's image that is new into the basis, and returns its length. */
  private double nextDirection(int step, int size) {
    float[] next = basis[step + 1];
    System.arraycopy(images[step], 0, next, 0, size);
    double length = removeEarlier(next, step, size);
    // Where nearly all of it cancelled, rounding has left earlier directions in the rest.
    double before = small.diagonal[step] + (step > 0 ? small.beside[step - 1] : 0);
    return length < CANCELLED * before ? removeEarlier(next, step, size) : length;
  }

  private double removeEarlier(float[] next, int step, int size) {
    for (int i = step; i >= 0; i--) {
      float[] earlier = basis[i];
      float overlap = dot(next, earlier, size);
      for (int k = 0; k < size; k++) {
        next[k] -= overlap * earlier[k];
      }
    }
    return Math.sqrt(dot(next, next, size));
  }

  private void keep(Group group, double energy, double[] vector, int steps) {
    double inverse = 1 / Math.sqrt(energy);
    for (int step = 0; step < steps; step++) {
      weights[step] = (float) (vector[step] * inverse);
    }
    Rows.combine(group.atoms[group.rank], weights, mixes, steps);
    Rows.combine(group.projections[group.rank], weights, images, steps);
    group.energies[group.rank++] = (float) energy;
  }

  private static float dot(float[] a, float[] b, int size) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = 0;
    for (; i + 3 < size; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < size; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
