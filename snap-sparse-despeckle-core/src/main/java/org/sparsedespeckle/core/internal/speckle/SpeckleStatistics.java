package org.sparsedespeckle.core.internal.speckle;

import org.sparsedespeckle.core.internal.raster.Grid;

/**
 * One kind of speckle. Most bands have one; a mosaic may have several.
 *
 * @param looks the equivalent number of looks
 * @param correlation that of the cube root of intensity, which is nearly the coder's noise
 */
public record SpeckleStatistics(double looks, Correlation correlation) {
  /** Beyond these looks, what is rough in a band is more often the scene than speckle. */
  public static final double SPECKLE_FREE = 32;

  /** Water under a subtracted noise floor is rougher than single-look speckle. */
  public static final double FEWEST_LOOKS = 0.25;

  /** The looks of a band in which no speckle can be seen. */
  public static final double MOST_LOOKS = 100_000;

  /** The power of intensity in which gamma speckle is closest to Gaussian. */
  public static final double POWER = 1.0 / 3;

  private static final int WIDEST_CELL = 6;

  /**
   * Returns the cells in which this speckle is filtered: about half a grain along each axis, and
   * less where it is so faint that averaging would cost more detail than it saves.
   */
  public Grid grid() {
    return new Grid(cell(correlation.grainX()), cell(correlation.grainY()));
  }

  private int cell(double grain) {
    double working =
        EmpiricalConstants.WORKING_GRAIN * (1 + looks / EmpiricalConstants.FAINT_LOOKS);
    return (int) Math.max(1, Math.min(Math.round(grain / working), WIDEST_CELL));
  }

  /** Returns the speckle of the means over cells. */
  public SpeckleStatistics averaged(Grid grid) {
    if (grid.longest() == 1) {
      return this;
    }
    return new SpeckleStatistics(
        looks / ofIntensity().cellVariance(grid.across(), grid.down()),
        correlation.averaged(grid.across(), grid.down()));
  }

  /** Returns the speckle's power at low frequencies, which no resampling changes per area. */
  public double strength() {
    return correlation.grainX() * correlation.grainY() / looks;
  }

  /**
   * Returns the correlation of the intensity. It inverts the first two terms of the bivariate gamma
   * law's series.
   */
  public Correlation ofIntensity() {
    double linear = POWER * POWER / (looks * new GammaLaw(looks).variation(POWER));
    double square = linear * (1 - POWER) * (1 - POWER) / (2 * (looks + 1));
    return correlation.map(
        r -> Math.min(2 * r / (linear + Math.sqrt(linear * linear + 4 * square * r)), 1));
  }
}
