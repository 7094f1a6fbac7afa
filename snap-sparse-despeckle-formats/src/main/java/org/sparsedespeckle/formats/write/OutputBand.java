package org.sparsedespeckle.formats.write;

import java.util.List;
import java.util.Map;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/**
 * A band to write. It starts with the name, unit and items of its source. Immutable.
 *
 * @param source the band that it derives from, which gives its no-data
 * @param isCopied whether it is a layer, such as a mask, whose values overviews must not mix
 * @param isWide whether it is a layer that only float64 can hold
 */
public record OutputBand(Band source, Metadata metadata, boolean isCopied, boolean isWide) {
  public static OutputBand filtered(Band source) {
    return of(source, false);
  }

  public static OutputBand copied(Band source) {
    return of(source, true);
  }

  private static OutputBand of(Band source, boolean isCopied) {
    boolean isWide = isCopied && source.needsDoubles();
    OutputBand band = new OutputBand(source, source.metadata().forOutput(), isCopied, isWide);
    return source.isComplex() ? band.withUnit(Unit.INTENSITY.toString()) : band;
  }

  /** Returns whether a file of these bands is float64. All bands of a GeoTIFF have one type. */
  static boolean anyWide(List<OutputBand> bands) {
    return bands.stream().anyMatch(OutputBand::isWide);
  }

  public OutputBand withName(String name) {
    return with(metadata.without(Role.DESCRIPTION).with(Role.DESCRIPTION, name));
  }

  public OutputBand withUnit(String label) {
    return with(metadata.with(Role.UNITTYPE, label));
  }

  public OutputBand withItem(String name, String value) {
    return with(metadata.with(Map.of(new Metadata.Key("", name), value)));
  }

  public OutputBand withoutItem(String name) {
    return with(metadata.without(new Metadata.Key("", name)::equals));
  }

  private OutputBand with(Metadata other) {
    return new OutputBand(source, other, isCopied, isWide);
  }
}
