package org.sparsedespeckle.formats.labels;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sparsedespeckle.formats.labels.Definition.Method;

/** The GeoTIFF keys of an image, which name its coordinate system. */
public record GeoKeys(Tags tags) {
  private static final int DIRECTORY = 34735;
  private static final int DOUBLES = 34736;
  private static final int TEXTS = 34737;

  private static final int MODEL = 1024;
  private static final int RASTER = 1025;
  private static final int MODEL_CITATION = 1026;
  private static final int GEOGRAPHIC = 2048;
  private static final int GEOGRAPHIC_CITATION = 2049;
  private static final int DATUM = 2050;
  private static final int ANGLE_UNIT = 2054;
  private static final int PROJECTED = 3072;
  private static final int CITATION = 3073;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int VERTICAL = 4096;
  private static final int USER_DEFINED = 32767;
  private static final int PIXEL_IS_POINT = 2;
  private static final String METRE = "9001";
  private static final String DEGREE = "9102";

  private static final Map<String, Method> METHODS =
      Map.of("1", Method.TRANSVERSE, "10", Method.EQUAL_AREA, "15", Method.POLAR);
  private static final List<Integer> SCALES = List.of(3093, 3092);

  /** Each projection has keys of its own for the same few parameters. */
  private static final List<List<Integer>> PARAMETERS =
      List.of(
          List.of(PROJECTION),
          List.of(3078),
          List.of(3079),
          List.of(3095, 3088, 3084, 3080),
          List.of(3089, 3085, 3081),
          List.of(3090, 3086, 3082),
          List.of(3091, 3087, 3083),
          SCALES);

  /** ArcGIS's way to keep any WKT in the keys. GDAL reads it up to a length. */
  private static final String WKT_MARK = "ESRI PE String = ";

  private static final int MAX_CITATION = 2390;

  /** Returns each key's value as text. A key that points outside its tag is left out. */
  private Map<Integer, String> values() {
    long[] keys = tags.get(DIRECTORY).map(Tag::numbers).orElse(new long[0]);
    double[] doubles = tags.get(DOUBLES).map(Tag::doubles).orElse(new double[0]);
    String texts = tags.get(TEXTS).map(Tag::text).orElse("");
    Map<Integer, String> values = new TreeMap<>();
    for (int i = 4; i + 3 < keys.length; i += 4) {
      int key = (int) keys[i];
      int count = (char) keys[i + 2];
      int value = (char) keys[i + 3];
      if (keys[i + 1] == 0) {
        values.put(key, Integer.toString(value));
      } else if (keys[i + 1] == DOUBLES && value < doubles.length) {
        values.put(key, Double.toString(doubles[value]));
      } else if (keys[i + 1] == TEXTS
          && value + count <= texts.length()
          && texts.startsWith(WKT_MARK, value)) {
        values.put(key, texts.substring(value, value + count).replace(WKT_MARK, ""));
      }
    }
    return values;
  }

  /** Returns whether the tags give the place of a pixel's centre, not of its corner. */
  boolean isPoint() {
    return Integer.toString(PIXEL_IS_POINT).equals(values().get(RASTER));
  }

  /** Returns {@code EPSG:32633}, a text that is equal for equal definitions, or the empty text. */
  public String system() {
    Map<Integer, String> values = values();
    String model = values.getOrDefault(MODEL, "");
    Optional<Wkt> wkt =
        Stream.of(CITATION, MODEL_CITATION, GEOGRAPHIC_CITATION)
            .flatMap(key -> Wkt.parse(values.getOrDefault(key, "").replace("|", "")).stream())
            .findFirst();
    boolean projected =
        model.equals("1")
            || !values.getOrDefault(PROJECTED, "0").equals("0")
            || wkt.filter(Wkt::isProjected).isPresent();
    String code = values.getOrDefault(projected ? PROJECTED : GEOGRAPHIC, "");
    if (isCode(code)) {
      return "EPSG:" + code;
    } else if (wkt.isPresent()) {
      return wkt.get().plane().system();
    }
    values.keySet().removeIf(key -> key < GEOGRAPHIC || key >= VERTICAL);
    return values.isEmpty() ? "" : definition(values, projected).system();
  }

  private static boolean isCode(String value) {
    return value.matches("[1-9]\\d*") && Integer.parseInt(value) != USER_DEFINED;
  }

  private static Definition definition(Map<Integer, String> values, boolean projected) {
    values.values().removeIf(Integer.toString(USER_DEFINED)::equals);
    String datum = values.getOrDefault(DATUM, "");
    // EPSG numbers a geographic system 2000 below its datum.
    String code =
        values.getOrDefault(
            GEOGRAPHIC, datum.matches("6[1-7]\\d\\d") ? "4" + datum.substring(1) : "");
    boolean metric = !projected || values.getOrDefault(UNIT, METRE).equals(METRE);
    boolean degrees = values.getOrDefault(ANGLE_UNIT, DEGREE).equals(DEGREE);
    int base = isCode(code) && metric && degrees ? Integer.parseInt(code) : Definition.OTHER;
    if (!projected) {
      return Definition.of(base, Method.GEOGRAPHIC);
    }
    // Projections 16001 to 16060 are the northern zones of UTM, and 100 more the southern.
    String projection = values.getOrDefault(PROJECTION, "");
    if (projection.matches("16[01](0[1-9]|[1-5]\\d|60)")) {
      return Definition.utm(
          base, Integer.parseInt(projection.substring(3)), projection.startsWith("161"));
    }
    double[] parameters =
        PARAMETERS.stream()
            .flatMap(keys -> keys.stream().filter(values::containsKey).limit(1))
            .filter(key -> !SCALES.contains(key) || !"1.0".equals(values.get(key)))
            .mapToDouble(key -> Text.number(values.getOrDefault(key, "")).orElse(Double.NaN))
            .toArray();
    Method method = METHODS.getOrDefault(values.getOrDefault(METHOD, ""), Method.UNLISTED);
    return Definition.of(base, method, parameters);
  }

  /** Returns the tags with no coordinate system. */
  Tags withoutSystem() {
    return with(Map.of(), "");
  }

  /** Returns the tags with the coordinate system of an EPSG code, if keys can hold that. */
  public Optional<Tags> withCode(int code, boolean projected) {
    return code < USER_DEFINED
        ? Optional.of(
            with(Map.of(MODEL, projected ? 1 : 2, projected ? PROJECTED : GEOGRAPHIC, code), ""))
        : Optional.empty();
  }

  /** Returns the tags with a coordinate system in WKT, if keys can hold that. */
  Optional<Tags> withWkt(String definition) {
    String citation = WKT_MARK + definition + "|";
    return citation.length() < MAX_CITATION && definition.matches("(PROJCS|GEOGCS)\\[[ -{]*")
        ? Optional.of(with(Map.of(MODEL, USER_DEFINED), citation))
        : Optional.empty();
  }

  private Tags with(Map<Integer, Integer> codes, String citation) {
    Map<Integer, Integer> sorted = new TreeMap<>(codes);
    sorted.put(RASTER, isPoint() ? PIXEL_IS_POINT : 1);
    LongStream.Builder keys = LongStream.builder();
    keys.add(1).add(1).add(0).add(sorted.size() + (citation.isEmpty() ? 0L : 1L));
    sorted.forEach((key, code) -> keys.add(key).add(0).add(1).add(code));
    Tags rest = tags.without(DOUBLES, TEXTS);
    if (!citation.isEmpty()) {
      keys.add(CITATION).add(TEXTS).add(citation.length()).add(0);
      rest = rest.with(TEXTS, Tag.ofText(citation));
    }
    return rest.with(DIRECTORY, Tag.ofNumbers(TIFF.TYPE_SHORT, keys.build().toArray()));
  }
}
