package org.sparsedespeckle.formats.labels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sparsedespeckle.formats.labels.Definition.Method;

/**
 * A coordinate system in well-known text, in the dialects of GDAL, ESRI and ISO.
 *
 * @param text without case, spaces and quotes, as in {@code geogcs[wgs84,datum[wgs1984,...]]}
 */
record Wkt(String text) {
  private static final int MAX_LENGTH = 64 << 10;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final String ELLIPSOID = "(spheroid|ellipsoid)\\[";
  private static final String LAST_CODE =
      "(?:authority|id)\\[epsg,(\\d{4,6})\\b[^\\]]*+](?:,(?:axis|remark|extension)\\[[^\\]]*+])*+]$";

  /** A datum shift, a meridian, a unit or an axis that none of the known codes has. */
  private static final String UNUSUAL =
      "towgs84\\[[0.,]*+[^\\]]|primem\\[\\w*,[0.]*+[^,\\]]|axis\\[\\w*,west"
          + "|unit\\[\\w*,(?!1(\\.0*)?[,\\]]|0\\.0174532925)|extension\\[(?!\\w*,\\w*null)";

  private static final Map<Integer, String> DATUMS =
      Map.of(
          Definition.WGS84, "(wgs|worldgeodeticsystem)(19)?84",
          Definition.ETRS89, "(etrs|europeanterrestrialreferencesystem)(19)?89",
          Definition.NAD83, "(nad|northamerican(datum)?)(19)?83");

  private static final Map<Method, String> METHODS =
      Map.of(
          Method.GEOGRAPHIC, "^geogcr?s\\[",
          Method.TRANSVERSE, "(projection|method)\\[(transversemercator|gausskruger)\\b",
          Method.POLAR, "(projection|method)\\[(polarstereographic|stereographic\\w+pole)",
          Method.EQUAL_AREA, "(projection|method)\\[lambertazimuthalequalarea\\b",
          Method.WEB,
              "(projection|method)\\[(mercatoraux|popularvis|mercator1sp.*b6378137\\w*null)");

  static Optional<Wkt> parse(String raw) {
    String bare = QUOTED.matcher(raw).replaceAll(name -> name.group().replaceAll("[\\W_]", ""));
    String text =
        bare.toLowerCase(Locale.ROOT).replaceAll("\\s", "").replace('(', '[').replace(')', ']');
    boolean closed = text.replace("[", "").length() == text.replace("]", "").length();
    // ESRI appends heights as a second element, which makes the text no single system.
    boolean single = closed && !text.contains("]],vertcs[");
    return raw.length() <= MAX_LENGTH && single && text.matches("\\w++\\[.*]")
        ? Optional.of(new Wkt(text))
        : Optional.empty();
  }

  private boolean has(String pattern) {
    return Pattern.compile(pattern).matcher(text).find();
  }

  private List<String> all(String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  boolean isProjected() {
    return has("^projcr?s\\[");
  }

  private boolean isPlane() {
    return has("^(proj|geog)cr?s\\[");
  }

  /** Returns the system without its heights, which do not move a grid. */
  Wkt plane() {
    return new Wkt(text.replaceFirst("^comp\\w++\\[\\w*+,(.*),vert\\w*+\\[.*", "$1"));
  }

  Optional<Integer> claimedCode() {
    return all(LAST_CODE).stream().map(Integer::valueOf).findFirst();
  }

  /** Returns the EPSG code that the text claims, unless it is known to define something else. */
  Optional<Integer> code() {
    return claimedCode()
        .filter(code -> isPlane())
        .filter(code -> !Definition.isKnown(code) || !has(ELLIPSOID) || defines(code));
  }

  boolean defines(int code) {
    return definition().code().equals(Optional.of(code));
  }

  /** Returns {@code EPSG:32633}, or else a text that is equal for equal definitions. */
  String system() {
    return code().map(code -> "EPSG:" + code).orElse(isPlane() ? definition().system() : text);
  }

  private Definition definition() {
    Optional<Integer> base =
        DATUMS.keySet().stream()
            .filter(code -> has("(datum|ensemble)\\[d?" + DATUMS.get(code) + "(ensemble)?,"))
            .filter(code -> has(ELLIPSOID + "\\w*,6378137(\\.0*)?,298\\.25722") && !has(UNUSUAL))
            .findFirst();
    Optional<Method> method =
        METHODS.entrySet().stream()
            .filter(m -> has(m.getValue()))
            .map(Map.Entry::getKey)
            .min(Method::compareTo);
    // A scale of 1 is the default, and some writers leave it out.
    double[] parameters =
        all("parameter\\[(?!scale\\w*,1(?:\\.0*)?[,\\]])\\w*,([^,\\]]*)").stream()
            .mapToDouble(number -> Text.number(number).orElse(Double.NaN))
            .toArray();
    return Definition.of(base.orElse(Definition.OTHER), method.orElse(Method.UNLISTED), parameters);
  }

  /** Returns whether the first axis runs north, unless the text leaves that to its code. */
  Optional<Boolean> isNorthFirst() {
    List<String> ways = all("axis\\[\\w*,(\\w*)");
    if (ways.size() < 2) {
      return Optional.of(false).filter(east -> isPlane() && claimedCode().isEmpty());
    }
    // At a pole both axes run the same way, and only their names tell.
    return Optional.of(
        ways.get(0).equals(ways.get(1))
            ? all("axis\\[(\\w*)").get(0).startsWith("northing")
            : ways.get(0).equals("north"));
  }
}
