package org.sparsedespeckle.cli.bands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Matrices;
import org.sparsedespeckle.engine.bands.UnitLabels;

/**
 * What a file or an array says of one band.
 *
 * @param unitLabel the unit field
 * @param items the band's free metadata
 * @param fileItems the free metadata that it shares with other bands
 */
public record BandWords(
    Optional<String> unitLabel, Map<String, String> items, Map<String, String> fileItems) {

  /** Returns the band in the terms of core's band rule. */
  public BandInfo info(
      String name, boolean complex, boolean coded, boolean integers, boolean scaled) {
    BandInfo info =
        new BandInfo(
            name,
            complex ? BandInfo.PACKED : unit(name),
            "",
            coded || item(items, "SAMPLE_CODING").isPresent(),
            integers,
            scaled ? "" : item(items, BandTable.GUESS).orElse(""));
    // A file has one type for all bands, so beside complex cross terms a power is complex too.
    return complex && Matrices.isDiagonal(info)
        ? new BandInfo(name, Unit.INTENSITY.toString(), "", false, false)
        : info;
  }

  /** A band without a name is called as SNAP calls it, and a shared name gains the number. */
  public static List<String> uniqueNames(List<Optional<String>> given) {
    Set<String> taken = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Optional<String> own : given) {
      own.map(BandWords::key).filter(name -> !taken.add(name)).ifPresent(shared::add);
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Optional<String> own = given.get(i).map(String::strip).filter(n -> !n.isEmpty());
      String name = own.orElse("band");
      if (own.isEmpty() || shared.contains(key(name))) {
        do {
          name += "_" + (i + 1);
        } while (!taken.add(key(name)));
      }
      names.add(name);
    }
    return names;
  }

  static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Looks wherever tools put a unit: the field, the band's items, and the file's. */
  private String unit(String name) {
    return Stream.of(
            unitLabel,
            item(items, "units", "unit"),
            item(items, "long_name").filter(BandWords::saysDecibels),
            item(fileItems, "units", "unit").filter(unit -> UnitLabels.inherits(name, unit)))
        .flatMap(Optional::stream)
        .filter(label -> !label.equalsIgnoreCase(BandInfo.PACKED))
        .filter(label -> !UnitLabels.saysNothing(label))
        .findFirst()
        .orElse("");
  }

  private static boolean saysDecibels(String text) {
    return UnitLabels.inName(text).equals(Optional.of(Unit.DB));
  }

  private static Optional<String> item(Map<String, String> items, String... names) {
    return items.entrySet().stream()
        .filter(item -> Stream.of(names).anyMatch(item.getKey()::equalsIgnoreCase))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .findFirst();
  }
}
