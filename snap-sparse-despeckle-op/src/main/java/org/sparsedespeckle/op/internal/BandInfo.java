package org.sparsedespeckle.op.internal;

/**
 * What a product says about a band, without its pixels.
 *
 * @param unit the unit's label, or empty
 * @param expression a virtual band's expression, or empty for a stored band
 * @param coded whether the values are flags or classes
 * @param integers whether the values are unscaled integers
 */
public record BandInfo(
    String name, String unit, String expression, boolean coded, boolean integers) {
  boolean virtual() {
    return !expression.isEmpty();
  }
}
