package org.sparsedespeckle.core.internal.coding;

import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The leading part of a group's singular value decomposition, by the Lanczos bidiagonalisation of
 * Golub and Kahan. Not thread-safe.
 *
 * <p>The matrix is Y w1, less the group's mean, and is never formed. Most groups have no atom or
 * one above the noise threshold, and take a handful of products with the patches. The atoms are
 * orthonormal and the projections exact, however far the method got.
 */
public final class LanczosDictionary implements Dictionary {
  /** The steps taken before a group is called flat. Each atom found adds one or two. */
  private static final int FIRST_STEPS = 2;

  /** Under this many patches, one step for each atom does as well as two. */
  private static final int SMALL_GROUP = 16;

  /**
   * Matched patches share their structure, so it shows in their mean. A group is flat if that has
   * under this share of the way from the energy of noise to the threshold.
   */
  private static final float FLAT = 0.25f;

  /** After steps that found nothing, a shape under this share is not worth projecting on. */
  private static final float SPENT = 0.1f;

  /** Two steps in a row with less than this share of the threshold end the search. */
  private static final float WEAK = 0.65f;

  /** Energy under this share of the strongest atom's is rounding error. */
  private static final double PRECISION = 1e-6;

  private static final double CANCELLED = 0.1;

  private final Tridiagonal small;
  private final float[] start;
  private final float[] weights;
  private final float[] w1;

  /** For each step: a unit vector over the patches, one over the pixels, and its projections. */
  private final float[][] basis;

  private final float[][] shapes;
  private final float[][] images;

  public LanczosDictionary(int capacity, int pixels) {
    small = new Tridiagonal(capacity);
    weights = new float[capacity];
    w1 = new float[capacity];
    basis = new float[capacity][capacity];
    shapes = new float[capacity][pixels];
    images = new float[capacity][Projection.padded(capacity)];
    // The near patches count most. The uneven part gives every atom a foothold.
    start = new float[capacity];
    for (int k = 0; k < capacity; k++) {
      start[k] = 1 + 0.5f * (1 - 2f * k / capacity) + 0.4f * (1 - 2 * (0.618034f * k * k % 1));
    }
  }

  /** The mean falls out of the decomposition's first step, so the near patches count most. */
  @Override
  public void centre(PatchGroup group) {
    float[] first = basis[0];
    for (int k = 0; k < group.size; k++) {
      w1[k] = 1 / group.sigmas[k];
      first[k] = start[k] * w1[k];
    }
    float total = weigh(first, Math.sqrt(Rows.dot(first, first, group.size)), group.size);
    // Summing the departures from one pixel keeps a constant group's mean exact.
    float level = group.patches[0][0];
    Rows.combine(shapes[0], -level * total, weights, group.patches, group.size);
    float rest = Rows.sum(shapes[0]) / group.pixels();
    group.mean = level + rest / total;
    Rows.shift(shapes[0], -rest);
  }

  @Override
  public void learn(PatchGroup group, float threshold) {
    group.rank = 0;
    int steps = iterate(group, threshold);
    if (steps == 0) {
      return;
    }
    small.solve(steps);
    double[] values = small.diagonal;
    double least = threshold;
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

  /**
   * Builds the small matrix. Returns its size, or 0 if it has no eigenvalue above the threshold.
   */
  private int iterate(PatchGroup group, float threshold) {
    int pixels = group.pixels();
    double least = overNoise(FLAT, pixels, threshold);
    double largest = 0;
    double pivot = Double.POSITIVE_INFINITY;
    double beta = 0;
    int stepsPerAtom = group.size < SMALL_GROUP ? 1 : 2;
    int found = 0;
    int weak = 0;
    int steps = 0;
    for (double square; (square = Rows.dot(shapes[steps], shapes[steps], pixels)) > least; ) {
      double alpha = Math.sqrt(square);
      double energy = project(group, steps, alpha);
      small.diagonal[steps] = energy;
      small.beside[Math.max(steps - 1, 0)] = alpha * beta;
      // Positive pivots of the small matrix less the threshold count its eigenvalues above that.
      pivot = energy - threshold - square * beta * beta / pivot;
      found += pivot >= 0 ? 1 : 0;
      weak = energy < WEAK * threshold ? weak + 1 : 0;
      if (++steps >= Math.min(group.size, FIRST_STEPS + stepsPerAtom * found) || weak == 2) {
        break;
      }
      largest = Math.max(largest, energy);
      least = PRECISION * largest;
      beta = nextDirection(steps, group.size, alpha);
      if (!(beta * beta > PRECISION * least)) {
        break;
      }
      if (weak > 0 || steps > found + 1) {
        least = Math.max(least, overNoise(SPENT, pixels, threshold));
      }
      float total = weigh(basis[steps], beta, group.size);
      Rows.combine(shapes[steps], -group.mean * total, weights, group.patches, group.size);
      Rows.add(shapes[steps], (float) -beta, shapes[steps - 1]);
    }
    return found == 0 ? 0 : steps;
  }

  /**
   * Returns the energy that lies a share of the way from a shape of pure noise to the threshold.
   */
  private static double overNoise(float share, int pixels, float threshold) {
    return threshold > pixels ? pixels + share * (threshold - pixels) : 0;
  }

  /** Scales a vector over the patches to unit length, sets their weights, and returns the sum. */
  private float weigh(float[] direction, double length, int size) {
    float inverse = (float) (1 / length);
    float total = 0;
    for (int k = 0; k < size; k++) {
      direction[k] *= inverse;
      weights[k] = direction[k] * w1[k];
      total += weights[k];
    }
    return total;
  }

  /** Scales a step's shape to unit length, projects the patches on it, and returns its energy. */
  private float project(PatchGroup group, int step, double length) {
    float[] shape = shapes[step];
    float[] image = images[step];
    Rows.scale(shape, (float) (1 / length), shape);
    Projection.onto(shape, group.patches, group.size, image);
    float ofMean = group.mean * Rows.sum(shape);
    float energy = 0;
    for (int k = 0; k < group.size; k++) {
      image[k] = (image[k] - ofMean) * w1[k];
      energy += image[k] * image[k];
    }
    return energy;
  }

  /** Puts the part of the last image that is new into the basis, and returns its length. */
  private double nextDirection(int step, int size, double alpha) {
    System.arraycopy(images[step - 1], 0, basis[step], 0, size);
    double length = removeEarlier(step, size);
    // Where nearly all of it cancelled, rounding has left earlier directions in the rest.
    return length < CANCELLED * alpha ? removeEarlier(step, size) : length;
  }

  private double removeEarlier(int step, int size) {
    float[] next = basis[step];
    for (int i = step - 1; i >= 0; i--) {
      Rows.add(next, -Rows.dot(next, basis[i], size), basis[i]);
    }
    return Math.sqrt(Rows.dot(next, next, size));
  }

  private void keep(PatchGroup group, double energy, double[] vector, int steps) {
    for (int step = 0; step < steps; step++) {
      weights[step] = (float) vector[step];
    }
    Rows.combine(group.atoms[group.rank], 0, weights, shapes, steps);
    Rows.combine(group.projections[group.rank], 0, weights, images, steps);
    group.energies[group.rank++] = (float) energy;
  }
}
