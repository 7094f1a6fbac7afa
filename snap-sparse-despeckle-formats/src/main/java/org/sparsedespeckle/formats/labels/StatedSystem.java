package org.sparsedespeckle.formats.labels;

import java.util.Locale;
import java.util.Optional;

/** The coordinate system that an element of an .aux.xml states, with its axis order and epoch. */
public final class StatedSystem {
  private final Xml element;
  private final String text;
  private final Optional<Wkt> wkt;

  public StatedSystem(Xml element, String definition) {
    this.element = element;
    text = definition.strip().replaceAll("\\R\\s*+", "");
    wkt = Wkt.parse(text);
  }

  public boolean isWkt() {
    return wkt.isPresent();
  }

  CoordinateSystem system() {
    return new CoordinateSystem(
        wkt.map(Wkt::plane).map(Wkt::system).orElseGet(() -> text.toUpperCase(Locale.ROOT)),
        hasOddAxes(),
        wkt.filter(d -> d.claimedCode().isPresent() && d.code().isEmpty()).isPresent());
  }

  private String mapping() {
    return element.attribute("dataAxisToSRSAxisMapping").replaceAll("\\s|,\\s*3\\s*$", "");
  }

  private Optional<String> usualMapping() {
    return wkt.map(Wkt::plane).flatMap(Wkt::isNorthFirst).map(north -> north ? "2,1" : "1,2");
  }

  /** Returns whether x is known to be something else than the easting or longitude. */
  private boolean hasOddAxes() {
    return !mapping().isEmpty() && usualMapping().filter(m -> !m.equals(mapping())).isPresent();
  }

  /**
   * Puts the system into the tags as far as that is true. Unless they are known to say it all, the
   * element is kept for an .aux.xml of the output.
   */
  public Labels addTo(Labels labels) {
    if (text.isEmpty()) {
      return labels;
    }
    GeoKeys keys = new GeoKeys(labels.tags());
    Optional<Wkt> usable = wkt.filter(definition -> !hasOddAxes());
    Optional<Tags> coded =
        usable.flatMap(d -> d.code().flatMap(code -> keys.withCode(code, d.isProjected())));
    // A reader of the keys might believe a code that the text has outgrown.
    Optional<Tags> spelled =
        usable.filter(d -> d.claimedCode().isEmpty()).flatMap(d -> keys.withWkt(text));
    boolean proven =
        coded.isPresent() && usable.flatMap(d -> d.code().filter(d::defines)).isPresent();
    boolean complete =
        (proven || spelled.isPresent())
            && (mapping().isEmpty() || usualMapping().isPresent())
            && element.attribute("coordinateEpoch").isBlank();
    Labels changed = labels.with(coded.or(() -> spelled).orElseGet(keys::withoutSystem));
    return complete ? changed : changed.withBeside(element);
  }
}
