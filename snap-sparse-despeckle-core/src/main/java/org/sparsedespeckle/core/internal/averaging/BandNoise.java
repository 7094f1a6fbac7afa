package org.sparsedespeckle.core.internal.averaging;

import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * How noisy one of the averaged bands is.
 *
 * @param weight its part in the bands' mean
 * @param strength the variance of its log intensity, times the cells that hold one independent
 *     sample. The errors of its estimates grow with this.
 */
public record BandNoise(float weight, float strength) {
  /** Describes a band whose speckle is filtered on a grid. */
  public static BandNoise of(float weight, SpeckleStatistics speckle, Grid grid) {
    GammaLaw law = new GammaLaw(speckle.looks());
    double mean = law.mean(log -> log);
    double variance = law.mean(log -> (log - mean) * (log - mean));
    double grain = speckle.correlation().grainX() * speckle.correlation().grainY();
    return new BandNoise(weight, (float) (variance * grain / (grid.across() * grid.down())));
  }
}
