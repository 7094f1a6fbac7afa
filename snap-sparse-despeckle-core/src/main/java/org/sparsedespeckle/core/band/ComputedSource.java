package org.sparsedespeckle.core.band;

import java.util.function.Function;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/** A band whose samples a function gives. */
public record ComputedSource(
    int width, int height, boolean holdsIntegers, Function<Region, float[]> reader)
    implements SampleSource {
  /** Returns a band of floats that has another's size. */
  public static SampleSource like(SampleSource other, Function<Region, float[]> reader) {
    return new ComputedSource(other.width(), other.height(), false, reader);
  }

  @Override
  public float[] read(Region region) {
    return reader.apply(region);
  }
}
