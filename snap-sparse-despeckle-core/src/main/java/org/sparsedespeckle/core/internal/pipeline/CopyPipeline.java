package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/** Passes on a layer that has no speckle. Thread-safe. */
public record CopyPipeline(SampleSource layer) implements Pipeline {
  @Override
  public int halo() {
    return 0;
  }

  @Override
  public long workingMemory(int side) {
    return (long) Double.BYTES * side * side;
  }

  @Override
  public float[][] filter(Region region, Runnable check) {
    return new float[][] {layer.read(region)};
  }
}
