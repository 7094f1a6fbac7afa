package org.sparsedespeckle.formats.band;

import org.sparsedespeckle.core.Region;

/** The real or the imaginary parts of a complex band. */
record ComplexPart(StoredBand whole, boolean imaginary) implements StoredBand {
  @Override
  public int width() {
    return whole.width();
  }

  @Override
  public int height() {
    return whole.height();
  }

  @Override
  public boolean isInteger() {
    return whole.isInteger();
  }

  @Override
  public float[] read(Region region, Conversion conversion) {
    return whole.read(region, conversion.ofPart(imaginary));
  }
}
