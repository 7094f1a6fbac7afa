package org.sparsedespeckle.core.band;

import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/** A band's samples with all that its file or product says about them. */
public record LabelledSource(SampleSource samples, Optional<Unit> declaredUnit, BandLabels labels)
    implements SampleSource {
  @Override
  public int width() {
    return samples.width();
  }

  @Override
  public int height() {
    return samples.height();
  }

  @Override
  public float[] read(Region region) {
    return samples.read(region);
  }

  @Override
  public boolean holdsIntegers() {
    return samples.holdsIntegers();
  }
}
