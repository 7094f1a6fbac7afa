package org.sparsedespeckle.core.internal.coding;

import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * The work arrays for one group of patches, reused from group to group. Not thread-safe.
 *
 * <p>In the paper's terms, Y is {@link #patches}, D is {@link #atoms} and alpha is {@link #codes},
 * each stored as its transpose where that makes a patch or an atom one array.
 */
public final class PatchGroup {
  /** The number of patches in use. */
  public int size;

  /** The patches' corners, the reference's first. */
  public final int[] xs;

  public final int[] ys;

  /** How far each patch is from the reference: the guide's mean square, in noise variances. */
  public final float[] distances;

  public final float[][] patches;

  /** Each patch's noise deviation: the inverse of w1. */
  public final float[] sigmas;

  /** How much each coded patch counts in the aggregate. */
  public final float[] weights;

  /** The weighted mean of all the group's pixels. */
  public float mean;

  /** The number of atoms in use. */
  public int rank;

  /** The left singular vectors, strongest first. */
  public final float[][] atoms;

  /** The squared singular values, in noise variances. */
  public final float[] energies;

  /** The scale S of each atom's Laplace prior: the inverse of w2. */
  public final float[] scales;

  /** The patches' coefficients, by atom and then by patch. */
  public final float[][] projections;

  /** The lasso's solution, by atom and then by patch. */
  public final float[][] codes;

  public PatchGroup(int capacity, int pixels) {
    patches = new float[capacity][pixels];
    xs = new int[capacity];
    ys = new int[capacity];
    distances = new float[capacity];
    sigmas = new float[capacity];
    weights = new float[capacity];
    atoms = new float[capacity][pixels];
    energies = new float[capacity];
    scales = new float[capacity];
    projections = new float[capacity][capacity];
    codes = new float[capacity][capacity];
  }

  /** Leaves out the patches that have a gap. */
  void dropBroken() {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (!Rows.hasNaN(patches[k])) {
        System.arraycopy(patches[k], 0, patches[kept], 0, pixels());
        xs[kept] = xs[k];
        ys[kept] = ys[k];
        distances[kept] = distances[k];
        sigmas[kept++] = sigmas[k];
      }
    }
    size = kept;
  }

  int pixels() {
    return patches[0].length;
  }
}
