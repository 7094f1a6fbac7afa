package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;

/** Filters a band on its own. Thread-safe. */
public final class SinglePipeline implements Pipeline {
  private final SpeckledBand band;
  private final ZonedFilter cleaner;

  public SinglePipeline(Settings settings, SpeckledBand band) {
    this.band = band;
    cleaner = band.cleaner(MethodSettings.of(settings), band.model());
  }

  @Override
  public int reach() {
    return cleaner.reach() + band.reach();
  }

  @Override
  public long workingMemory(int side) {
    long outer = (side + 2L * reach()) * (side + 2L * reach());
    return Float.BYTES * ((long) side * side + Math.max(5 * outer, outer + cleaner.floats(side)));
  }

  @Override
  public float[][] filter(Region region, Runnable check) {
    SpeckledBand.Tile tile = band.read(region, cleaner.reach());
    if (!tile.intensity().hasValue(region)) {
      return new float[][] {tile.samples()};
    }
    return new float[][] {band.write(tile, cleaner.clean(tile.intensity(), region, check))};
  }
}
