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
  /** The unit of a band whose 32-bit values each hold a 16-bit i and a 16-bit q. */
  static final String PACKED = "cint16";

  boolean virtual() {
    return !expression.isEmpty();
  }
}
