package org.sparsedespeckle.engine.bands;

/**
 * What a product or file says about a band, without its pixels.
 *
 * @param number what its dataset knows it by. A band that several products share has one number.
 * @param name a name that no other band of the product has
 * @param unit the unit's label, or empty
 * @param expression a virtual band's expression, or empty for a stored band
 * @param coded whether the values are flags or classes
 * @param integers whether the values are unscaled integers
 * @param guess what an earlier run recorded of its guess at the unit, or empty
 * @param zeroIsNoData whether 0 is its no-data value, which in i, q or a matrix is a valid sample
 *     too
 */
public record BandInfo(
    int number,
    String name,
    String unit,
    String expression,
    boolean coded,
    boolean integers,
    String guess,
    boolean zeroIsNoData) {
  /** The unit of a band whose samples each hold both i and q. */
  public static final String PACKED = "cint16";

  public boolean virtual() {
    return !expression.isEmpty();
  }

  public boolean isComplex() {
    return unit.equals(PACKED);
  }
}
