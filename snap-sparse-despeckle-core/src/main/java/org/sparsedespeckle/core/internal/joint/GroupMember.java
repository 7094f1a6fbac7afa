package org.sparsedespeckle.core.internal.joint;

import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * A band of a coregistered group, as the steps on the group's grid see it.
 *
 * @param weight its part in the group's mean
 * @param level its mean log intensity
 * @param contrastNoise the variance that speckle gives its {@link LocalContrast#contrasts}
 */
public record GroupMember(float weight, float level, float contrastNoise) {
  /** Describes a band that has a kind of speckle. */
  public static GroupMember of(CoregisteredGroup.Vote vote, SpeckleStatistics speckle, Grid grid) {
    return new GroupMember(
        vote.weight(),
        vote.level(),
        (float)
            new GammaLaw(speckle.averaged(grid.times(2)).looks())
                .variation(SpeckleStatistics.POWER));
  }
}
