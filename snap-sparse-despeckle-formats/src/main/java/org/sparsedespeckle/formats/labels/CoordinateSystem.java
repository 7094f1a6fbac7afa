package org.sparsedespeckle.formats.labels;

/**
 * The coordinate system of an image, for comparing it with another's.
 *
 * @param text {@code EPSG:32633}, a text that is equal for equal definitions, or empty for none
 * @param hasOddAxes whether x and y are in an order that no GeoTIFF has
 * @param hasFalseCode whether its WKT was edited, and still claims the old EPSG code
 */
public record CoordinateSystem(String text, boolean hasOddAxes, boolean hasFalseCode) {
  public boolean isUnknown() {
    return text.isEmpty();
  }

  public boolean hasCode() {
    return text.matches("EPSG:\\d+");
  }

  /** Returns the system in words for a message. */
  public String name() {
    return hasCode() ? text : isUnknown() ? "unknown" : "one with no EPSG code";
  }
}
