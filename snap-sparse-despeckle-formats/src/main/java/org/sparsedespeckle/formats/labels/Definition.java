package org.sparsedespeckle.formats.labels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A coordinate system in a form that does not depend on how a file wrote it.
 *
 * @param base the EPSG code of the geographic system, or else all that is said of it
 * @param method GeoTIFF's number for the projection, another name, or empty for none
 * @param parameters in degrees and in the system's unit, without those at their defaults
 */
record Definition(String base, String method, Map<String, String> parameters) {
  static final String TRANSVERSE_MERCATOR = "1";
  static final String AZIMUTHAL_EQUAL_AREA = "10";
  static final String POLAR_STEREOGRAPHIC = "15";
  static final String WEB_MERCATOR = "web";

  static final String WGS84 = "4326";
  static final String ETRS89 = "4258";
  static final String NAD83 = "4269";

  /** The systems in which radar products commonly come. All others need EPSG's database. */
  private static final Map<Definition, Integer> CODES = codes();

  static Definition of(String base, String method) {
    return new Definition(base, method, Map.of());
  }

  static Definition utm(String base, int zone, boolean south) {
    return of(base, TRANSVERSE_MERCATOR)
        .with("longitude", 6.0 * zone - 183)
        .with("scale", 0.9996)
        .with("easting", 500_000)
        .with("northing", south ? 10_000_000 : 0);
  }

  private static Definition polar(double latitude, double longitude) {
    return of(WGS84, POLAR_STEREOGRAPHIC).with("latitude", latitude).with("longitude", longitude);
  }

  private static Map<Definition, Integer> codes() {
    Map<Definition, Integer> codes = new HashMap<>();
    for (String base : new String[] {WGS84, ETRS89, NAD83}) {
      codes.put(of(base, ""), Integer.valueOf(base));
    }
    for (int zone = 1; zone <= 60; zone++) {
      codes.put(utm(WGS84, zone, false), 32_600 + zone);
      codes.put(utm(WGS84, zone, true), 32_700 + zone);
      if (zone <= 23) {
        codes.put(utm(NAD83, zone, false), 26_900 + zone);
      } else if (zone >= 28 && zone <= 37) {
        codes.put(utm(ETRS89, zone, false), 25_800 + zone);
      }
    }
    codes.put(of(WGS84, WEB_MERCATOR), 3857);
    codes.put(polar(70, -45), 3413);
    codes.put(polar(71, 0), 3995);
    codes.put(polar(-70, 0), 3976);
    codes.put(polar(-71, 0), 3031);
    codes.put(
        of(ETRS89, AZIMUTHAL_EQUAL_AREA)
            .with("latitude", 52)
            .with("longitude", 10)
            .with("easting", 4_321_000)
            .with("northing", 3_210_000),
        3035);
    return codes;
  }

  /** Returns whether the definition of an EPSG code is known here. */
  static boolean isKnown(int code) {
    return CODES.containsValue(code);
  }

  /** Returns numbers with as many digits as all writers agree on. */
  static String text(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> String.format(Locale.ROOT, "%.9e", number + 0.0))
        .collect(Collectors.joining(" "));
  }

  Definition with(String parameter, double value) {
    return value == (parameter.matches("scale|unit") ? 1 : 0) ? this : with(parameter, text(value));
  }

  Definition with(String parameter, String value) {
    Map<String, String> more = new TreeMap<>(parameters);
    more.put(parameter, value);
    return new Definition(base, method, more);
  }

  /** Returns {@code EPSG:32633}, or else a text that is equal for equal definitions. */
  String system() {
    Integer code = CODES.get(this);
    if (code == null && method.isEmpty() && parameters.isEmpty() && base.matches("\\d+")) {
      return "EPSG:" + base;
    }
    return code == null ? toString() : "EPSG:" + code;
  }
}
