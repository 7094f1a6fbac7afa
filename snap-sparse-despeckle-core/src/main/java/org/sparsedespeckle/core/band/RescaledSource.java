package org.sparsedespeckle.core.band;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/** A band with NaN in place of its fill, and its other samples multiplied by a scale. */
public record RescaledSource(SampleSource band, double scale, OptionalDouble fill)
    implements SampleSource {
  @Override
  public int width() {
    return band.width();
  }

  @Override
  public int height() {
    return band.height();
  }

  @Override
  public float[] read(Region region) {
    float[] samples = band.read(region);
    float missing = (float) fill.orElse(Double.NaN);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = samples[i] == missing ? Float.NaN : (float) (samples[i] * scale);
    }
    return samples;
  }

  @Override
  public Optional<Unit> declaredUnit() {
    return band.declaredUnit();
  }

  @Override
  public boolean holdsIntegers() {
    return band.holdsIntegers() && scale == 1;
  }
}
