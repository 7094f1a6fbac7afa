package org.sparsedespeckle.formats.labels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The little of a coordinate system that every spelling has in common.
 *
 * @param base the EPSG code of the geographic system, or {@link #OTHER}
 * @param parameters the projection's numbers by size, since each dialect has its own names for them
 */
record Definition(int base, Method method, List<String> parameters) {
  static final int OTHER = 32_767;
  static final int WGS84 = 4326;
  static final int ETRS89 = 4258;
  static final int NAD83 = 4269;

  enum Method {
    GEOGRAPHIC,
    TRANSVERSE,
    POLAR,
    EQUAL_AREA,
    WEB,
    UNLISTED
  }

  /** The systems in which radar products commonly come. All others need EPSG's database. */
  private static final Map<Definition, Integer> CODES = codes();

  /** Leaves out zeros, as some writers do, and the digits on which they disagree. */
  static Definition of(int base, Method method, double... parameters) {
    return new Definition(
        base,
        method,
        Arrays.stream(parameters)
            .filter(number -> number != 0)
            .sorted()
            .mapToObj(number -> String.format(Locale.ROOT, "%.9e", number))
            .toList());
  }

  static Definition utm(int base, int zone, boolean south) {
    return of(base, Method.TRANSVERSE, 6.0 * zone - 183, 0.9996, 500_000, south ? 10_000_000 : 0);
  }

  private static Map<Definition, Integer> codes() {
    Map<Definition, Integer> codes = new HashMap<>();
    for (int zone = 1; zone <= 60; zone++) {
      codes.put(utm(WGS84, zone, false), 32_600 + zone);
      codes.put(utm(WGS84, zone, true), 32_700 + zone);
      if (zone <= 23) {
        codes.put(utm(NAD83, zone, false), 26_900 + zone);
      } else if (zone >= 28 && zone <= 37) {
        codes.put(utm(ETRS89, zone, false), 25_800 + zone);
      }
    }
    codes.put(of(WGS84, Method.WEB), 3857);
    codes.put(of(WGS84, Method.POLAR, 70, -45), 3413);
    codes.put(of(WGS84, Method.POLAR, 71), 3995);
    codes.put(of(WGS84, Method.POLAR, -70), 3976);
    codes.put(of(WGS84, Method.POLAR, -71), 3031);
    codes.put(of(ETRS89, Method.EQUAL_AREA, 52, 10, 4_321_000, 3_210_000), 3035);
    return codes;
  }

  static boolean isKnown(int code) {
    return code == WGS84 || code == ETRS89 || code == NAD83 || CODES.containsValue(code);
  }

  Optional<Integer> code() {
    boolean isBase = method == Method.GEOGRAPHIC && base != OTHER;
    return isBase ? Optional.of(base) : Optional.ofNullable(CODES.get(this));
  }

  /** Returns {@code EPSG:32633}, or else a text that is equal for equal definitions. */
  String system() {
    return code().map(code -> "EPSG:" + code).orElse(method + " " + parameters);
  }
}
