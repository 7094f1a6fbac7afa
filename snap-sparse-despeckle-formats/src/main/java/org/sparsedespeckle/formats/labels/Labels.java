package org.sparsedespeckle.formats.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that is said of an image, by its own file and those beside it. Immutable.
 *
 * @param tags the georeferencing and other TIFF tags that an output inherits as they are
 * @param palette the colours that the first band's numbers stand for
 * @param beside the elements of an .aux.xml that no tag can hold
 */
public record Labels(
    Tags tags, Metadata image, List<Metadata> bands, Optional<Palette> palette, List<Xml> beside) {
  public static Labels none(int bands) {
    return new Labels(
        Tags.NONE,
        Metadata.NONE,
        Collections.nCopies(bands, Metadata.NONE),
        Optional.empty(),
        List.of());
  }

  /** Returns the coordinate system. As in GDAL, one beside the image overrules its tags. */
  public CoordinateSystem system() {
    return beside.stream()
        .filter(element -> element.name().equalsIgnoreCase("SRS"))
        .findFirst()
        .map(element -> new StatedSystem(element, element.text()).system())
        .orElseGet(() -> new CoordinateSystem(new GeoKeys(tags).system(), false, false));
  }

  public Labels with(Tags other) {
    return new Labels(other, image, bands, palette, beside);
  }

  public Labels with(Palette other) {
    return new Labels(tags, image, bands, Optional.of(other), beside);
  }

  public Labels withBeside(Xml element) {
    return new Labels(
        tags, image, bands, palette, Stream.concat(beside.stream(), Stream.of(element)).toList());
  }

  public Labels withImage(Metadata other) {
    return new Labels(tags, other, bands, palette, beside);
  }

  /** Changes what is said of a band, counted from 0. A band that does not exist is passed over. */
  public Labels withBand(int band, UnaryOperator<Metadata> change) {
    if (band < 0 || band >= bands.size()) {
      return this;
    }
    List<Metadata> changed = new ArrayList<>(bands);
    changed.set(band, change.apply(bands.get(band)));
    return new Labels(tags, image, changed, palette, beside);
  }

  /** Gives the first bands their colour roles, such as {@code Red}. */
  public Labels withColours(List<String> colours) {
    Labels labels = this;
    for (int i = 0; i < colours.size(); i++) {
      String colour = colours.get(i);
      labels = labels.withBand(i, band -> band.with(Metadata.Role.COLORINTERP, colour));
    }
    return labels;
  }
}
