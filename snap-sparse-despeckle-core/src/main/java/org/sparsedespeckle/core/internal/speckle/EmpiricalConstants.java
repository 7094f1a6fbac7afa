package org.sparsedespeckle.core.internal.speckle;

/**
 * The constants of the speckle model that follow from no law, with what each was fitted on.
 *
 * <p>G is the gain in the variance of a patch's mean: 1 for white speckle, about 5 in a Sentinel-1
 * GRD. Its powers were fitted on a uniform GRD area, on single-look stacks and on simulated
 * farmland with grains of 1 to 3 pixels.
 */
public final class EmpiricalConstants {
  /** The noise threshold grows by this power of G, since matching finds alike noise more easily. */
  public static final double THRESHOLD_POWER = 0.15;

  /** The margin over the edge from which structure is certain grows by this power of G. */
  public static final double BELIEF_POWER = 0.3;

  /** The cost of overlapping the reference grows by this power: far more noise is shared. */
  public static final double OVERLAP_POWER = 1.8;

  /** The guide's blur shrinks by this power of G, since the speckle is blurred already. */
  public static final double BLUR_POWER = 0.4;

  /** The grain, in cells, at which filtering did best on farmland upsampled 1.5 to 4 times. */
  public static final double WORKING_GRAIN = 2.3;

  /** At these looks the cells are half as wide. On random products, 60 to 200 did equally well. */
  public static final double FAINT_LOOKS = 150;

  /**
   * The noise that is added back, over the typical one. A swath's floor varies by 1.5 dB either
   * way, and on simulated dark water too little cost more than too much.
   */
  public static final float FLOOR_MARGIN = 1.4f;

  /**
   * The share of its measured looks that a band with a floor is filtered at. The floor's margin
   * calms the speckle but not its bright tail, and what is left grows when the floor is taken off.
   * Fitted on simulated dark water.
   */
  public static final double FLOOR_LOOKS = 0.85;

  private EmpiricalConstants() {}
}
