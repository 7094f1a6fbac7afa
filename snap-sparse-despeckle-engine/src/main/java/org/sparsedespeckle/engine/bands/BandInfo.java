package org.sparsedespeckle.engine.bands;

/**
 * What a product or file says about a band, without its pixels.
 *
 * @param name a name that no other band of the product has
 * @param unit the unit's label, or empty
 * @param expression a virtual band's expression, or empty for a stored band
 * @param coded whether the values are flags or classes
 * @param integers whether the values are unscaled integers
 * @param guess what an earlier run recorded of its guess at the unit, or empty
 */
public record BandInfo(
    String name, String unit, String expression, boolean coded, boolean integers, String guess) {
  /** The unit of a band whose samples each hold both i and q. */
  public static final String PACKED = "cint16";

  /** Describes a band that no earlier run has left a guess for. */
  public BandInfo(String name, String unit, String expression, boolean coded, boolean integers) {
    this(name, unit, expression, coded, integers, "");
  }

  public boolean virtual() {
    return !expression.isEmpty();
  }
}
