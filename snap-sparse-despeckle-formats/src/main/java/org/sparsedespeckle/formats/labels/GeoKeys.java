package org.sparsedespeckle.formats.labels;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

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
  private static final int PROJECTED = 3072;
  private static final int CITATION = 3073;
  private static final int VERTICAL = 4096;
  private static final int USER_DEFINED = 32767;
  private static final int PIXEL_IS_POINT = 2;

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
        values.put(
            key,
            Definition.text(
                Arrays.copyOfRange(doubles, value, Math.min(value + count, doubles.length))));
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
    if (KeyDefinition.isCode(code)) {
      return "EPSG:" + code;
    } else if (wkt.isPresent()) {
      return new WktDefinition(wkt.get()).system();
    }
    values.keySet().removeIf(key -> key < GEOGRAPHIC || key >= VERTICAL);
    return values.isEmpty() ? "" : KeyDefinition.of(values, projected).system();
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
