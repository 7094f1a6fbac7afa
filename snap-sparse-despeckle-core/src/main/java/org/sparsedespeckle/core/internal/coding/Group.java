package org.sparsedespeckle.core.internal.coding;

/**
 * The work arrays for one group of patches, reused from group to group. Not thread-safe.
 *
 * <p>In the paper's terms, Y is {@link #patches}, D is {@link #atoms} and alpha is {@link #codes},
 * each stored as its transpose where that makes a patch or an atom one array.
 */
public final class Group {
  /** The number of patches in use. */
  public int size;

  /** The patches. Coding removes the group's mean and divides each by its noise deviation. */
  public final float[][] patches;

  public final float[] patchMeans;

  /** Each patch's noise deviation: the inverse of w1. */
  public final float[] sigmas;

  /** How much each coded patch counts in the aggregate. */
  public final float[] weights;

  /** The mean of all the group's pixels. */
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

  public Group(int capacity, int pixels) {
    patches = new float[capacity][pixels];
    patchMeans = new float[capacity];
    sigmas = new float[capacity];
    weights = new float[capacity];
    atoms = new float[capacity][pixels];
    energies = new float[capacity];
    scales = new float[capacity];
    projections = new float[capacity][capacity];
    codes = new float[capacity][capacity];
  }

  int pixels() {
    return patches[0].length;
  }
}
