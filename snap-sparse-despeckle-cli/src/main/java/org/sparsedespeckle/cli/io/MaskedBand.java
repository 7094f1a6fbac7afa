package org.sparsedespeckle.cli.io;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;

/** A band that has no data wherever a mask or an alpha band is zero. */
record MaskedBand(Band band, Band mask) implements Band {
  /** Masks every band but the alpha bands. */
  static List<Band> apply(List<Band> bands, Band mask) {
    return bands.stream().map(band -> band.isAlpha() ? band : new MaskedBand(band, mask)).toList();
  }

  @Override
  public float[] read(Region region) {
    float[] samples = band.read(region);
    float[] valid = mask.read(region);
    for (int i = 0; i < samples.length; i++) {
      if (valid[i] == 0) {
        samples[i] = Float.NaN;
      }
    }
    return samples;
  }

  @Override
  public int width() {
    return band.width();
  }

  @Override
  public int height() {
    return band.height();
  }

  @Override
  public Optional<Unit> declaredUnit() {
    return band.declaredUnit();
  }

  @Override
  public boolean holdsIntegers() {
    return band.holdsIntegers();
  }

  @Override
  public Optional<String> name() {
    return band.name();
  }

  @Override
  public boolean isComplex() {
    return band.isComplex();
  }
}
