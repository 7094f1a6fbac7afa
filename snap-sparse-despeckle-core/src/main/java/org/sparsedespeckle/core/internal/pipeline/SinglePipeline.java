package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;

/** Filters a band on its own. Thread-safe. */
public final class SinglePipeline implements Pipeline {
  private final SpeckledBand band;
  private final ZonedFilter zonedFilter;

  public SinglePipeline(Settings settings, SpeckledBand band) {
    this.band = band;
    zonedFilter = band.zonedFilter(MethodSettings.of(settings), band.model());
  }

  @Override
  public int halo() {
    return zonedFilter.halo() + band.halo();
  }

  @Override
  public long workingMemory(int side) {
    long outer = (side + 2L * halo()) * (side + 2L * halo());
    return Float.BYTES
        * ((long) side * side + Math.max(5 * outer, outer + zonedFilter.floats(side)));
  }

  @Override
  public float[][] filter(Region region, Runnable check) {
    SpeckledBand.Tile tile = band.read(region, zonedFilter.halo());
    if (!tile.intensity().hasValue(region)) {
      return new float[][] {tile.samples()};
    }
    return new float[][] {band.write(tile, zonedFilter.filter(tile.intensity(), region, check))};
  }
}
