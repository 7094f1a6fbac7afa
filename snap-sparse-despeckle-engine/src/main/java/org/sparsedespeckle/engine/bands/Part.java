package org.sparsedespeckle.engine.bands;

/**
 * Real numbers that a band holds.
 *
 * @param imaginary for a band of complex samples, whether their imaginary part is meant
 */
public record Part(BandInfo band, boolean imaginary) {
  public static Part of(BandInfo band) {
    return new Part(band, false);
  }
}
