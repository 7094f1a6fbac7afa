package org.sparsedespeckle.formats.labels;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the GeoTIFF keys that spell out a coordinate system. */
final class KeyDefinition {
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int ANGLE_UNIT = 2054;
  private static final int PROJECTED = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final String USER_DEFINED = "32767";
  private static final String DEGREE = "9102";

  /** Keys that repeat what the code of a datum says: ellipsoid, its axes and its flattening. */
  private static final Set<Integer> IMPLIED = Set.of(GEOGRAPHIC, DATUM, 2056, 2057, 2058, 2059);

  /** Each projection has keys of its own for the same few parameters. */
  private static final Map<String, Set<Integer>> PARAMETERS =
      Map.of(
          "unit", Set.of(3077),
          "parallel1", Set.of(3078),
          "parallel2", Set.of(3079),
          "longitude", Set.of(3080, 3084, 3088, 3095),
          "latitude", Set.of(3081, 3085, 3089),
          "easting", Set.of(3082, 3086, 3090),
          "northing", Set.of(3083, 3087, 3091),
          "scale", Set.of(3092, 3093));

  private static final Map<String, Double> METRES =
      Map.of("9001", 1.0, "9002", 0.3048, "9003", 1200.0 / 3937);

  private KeyDefinition() {}

  static boolean isCode(String value) {
    return value.matches("[1-9]\\d*") && !value.equals(USER_DEFINED);
  }

  /** Takes the value of each geographic and projected key. */
  static Definition of(Map<Integer, String> values, boolean projected) {
    TreeMap<Integer, String> keys = new TreeMap<>(values);
    keys.values().removeIf(USER_DEFINED::equals);
    String base = base(new TreeMap<>(keys.headMap(PROJECTED)));
    Definition definition = Definition.of(base, keys.getOrDefault(METHOD, projected ? "?" : ""));
    // Projections 16001 to 16060 are the northern zones of UTM, and 100 more the southern.
    String projection = keys.getOrDefault(PROJECTION, "");
    if (projection.matches("16[01](0[1-9]|[1-5]\\d|60)")) {
      int zone = Integer.parseInt(projection.substring(3));
      definition = Definition.utm(base, zone, projection.startsWith("161"));
      keys.remove(PROJECTION);
    }
    keys.remove(METHOD);
    for (Map.Entry<Integer, String> key : keys.tailMap(PROJECTED).entrySet()) {
      definition = with(definition, key.getKey(), key.getValue());
    }
    return definition;
  }

  private static Definition with(Definition definition, int key, String value) {
    Double metres = METRES.get(value);
    if (key == UNIT && metres != null) {
      return definition.with("unit", metres);
    }
    return PARAMETERS.entrySet().stream()
        .filter(parameter -> parameter.getValue().contains(key))
        .findFirst()
        .map(p -> definition.with(p.getKey(), Text.number(value).orElse(Double.NaN)))
        .orElseGet(() -> definition.with("key " + key, value));
  }

  private static String base(Map<Integer, String> keys) {
    keys.remove(ANGLE_UNIT, DEGREE);
    // Greenwich, by its code and its longitude; no shift; the metre; a note of GDAL on units.
    keys.remove(2051, "8901");
    keys.remove(2061, Definition.text(0));
    keys.remove(2062, Definition.text(0, 0, 0));
    keys.remove(2052, "9001");
    keys.remove(3059);
    String datum = keys.getOrDefault(DATUM, "");
    // EPSG numbers a geographic system 2000 below its datum.
    String code =
        keys.getOrDefault(
            GEOGRAPHIC, datum.matches("6[1-7]\\d\\d") ? "4" + datum.substring(1) : "");
    if (isCode(code)) {
      keys.keySet().removeAll(IMPLIED);
    }
    return keys.isEmpty() ? code : code + keys;
  }
}
