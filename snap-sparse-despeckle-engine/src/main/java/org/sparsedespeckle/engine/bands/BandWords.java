package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsedespeckle.core.Unit;

/**
 * What a file or an array says of one band.
 *
 * @param unitLabel the unit field
 * @param items the band's free metadata
 * @param fileItems the free metadata that it shares with other bands
 */
public record BandWords(
    Optional<String> unitLabel, Map<String, String> items, Map<String, String> fileItems) {

  /** The item in which an output records what was guessed of its input. */
  public static final String GUESS = "SPARSE_DESPECKLE_GUESS";

  /**
   * How a band's numbers are stored.
   *
   * @param coded whether they are flags or classes
   * @param integers whether they are unscaled integers
   */
  public record Storage(
      boolean complex, boolean coded, boolean integers, boolean scaled, boolean zeroIsNoData) {}

  /** Returns the band in the terms of the band rule. */
  public BandInfo info(int number, String name, Storage stored) {
    // A file has one type for all bands, so beside complex cross terms a power is complex too.
    if (stored.complex() && Matrices.isDiagonal(name)) {
      return new BandInfo(
          number, name, Unit.INTENSITY.toString(), "", false, false, "", stored.zeroIsNoData());
    }
    return new BandInfo(
        number,
        name,
        stored.complex() ? BandInfo.PACKED : unit(name),
        "",
        stored.coded() || item(items, "SAMPLE_CODING").isPresent(),
        stored.integers(),
        stored.scaled() ? "" : item(items, GUESS).orElse(""),
        stored.zeroIsNoData());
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

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Looks wherever tools put a unit: the field, the band's items, and the file's. */
  public String unit(String name) {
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
