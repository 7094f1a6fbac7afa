package org.sparsedespeckle.formats.envi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.GeoKeys;
import org.sparsedespeckle.formats.labels.GeoTransform;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Placement;
import org.sparsedespeckle.formats.labels.StatedSystem;
import org.sparsedespeckle.formats.labels.Text;
import org.sparsedespeckle.formats.labels.Xml;

/**
 * The georeferencing in an ENVI header.
 *
 * @param notes told of each entry that is not read
 */
record EnviPlace(InputFile file, EnviHeader header, Consumer<String> notes) {
  private static final String MAP = "map info";
  private static final String SYSTEM = "coordinate system string";
  private static final String POINTS = "geo points";
  private static final String RPC = "rpc info";

  /** The entries that place an image. */
  static final List<String> KEYS = List.of(MAP, "projection info", SYSTEM, POINTS, RPC);

  /** The projection's name, a pixel, its place and the pixel size come before the rest. */
  private static final int GRID_FIELDS = 7;

  /** The EPSG codes of a datum's latitude and longitude, and of its UTM zones less their number. */
  private record Datum(String names, int geographic, int north, int south, int zones) {}

  private static final List<Datum> DATUMS =
      List.of(
          new Datum("wgs-? ?(19)?84", 4326, 32_600, 32_700, 60),
          new Datum("north america 1983|nad-?83", 4269, 26_900, 0, 23),
          new Datum("north america 1927|nad-?27", 4267, 26_700, 0, 22));

  Labels addTo(Labels plain) {
    List<String> map = header.list(MAP).stream().map(f -> f.toLowerCase(Locale.ROOT)).toList();
    Optional<GeoTransform> transform = transform(map);
    Labels labels = plain;
    if (transform.isPresent()) {
      labels = labels.with(new Placement(labels.tags()).with(transform.get()));
    } else if (!map.isEmpty()) {
      warn(MAP, "is not read, since it lacks a name and six numbers: correct it.");
    } else if (header.get(POINTS).isPresent()) {
      labels = withPoints(labels);
    }
    if (header.get(RPC).isPresent()) {
      warn(RPC, "is not read. To use it, first run " + file.gdalCommand());
    }
    Optional<Labels> stated = withStatedSystem(labels);
    if (stated.isPresent() || transform.isEmpty() || map.get(0).equals("arbitrary")) {
      return stated.orElse(labels);
    }
    Optional<Integer> code = code(map);
    if (code.isEmpty()) {
      warn(
          MAP,
          "has a projection or datum that is not read. To use it, first run " + file.gdalCommand());
      return labels;
    }
    return withCode(labels, code.get(), map.get(0).equals("utm"));
  }

  private void warn(String key, String text) {
    notes.accept("Warning: '" + key + "' in " + header.path().getFileName() + " " + text);
  }

  private static double[] numbers(List<String> words) {
    return words.stream().mapToDouble(word -> Text.number(word).orElse(Double.NaN)).toArray();
  }

  private static Optional<String> option(List<String> map, String name) {
    return map.stream()
        .map(field -> field.split("=", 2))
        .filter(sides -> sides.length == 2 && sides[0].strip().equals(name))
        .map(sides -> sides[1].strip())
        .findFirst();
  }

  /** As in GDAL, the grid turns about its corner, and half a turn means that south is up. */
  private static Optional<GeoTransform> transform(List<String> map) {
    // Only a zone follows the six numbers. More of them come from decimal commas.
    long zones = map.stream().limit(1).filter(name -> name.matches("utm|state plane.*")).count();
    if (map.size() < GRID_FIELDS
        || map.stream().skip(GRID_FIELDS + zones).anyMatch(f -> Text.number(f).isPresent())) {
      return Optional.empty();
    }
    double[] n = numbers(map.subList(1, GRID_FIELDS));
    double degrees = Text.number(option(map, "rotation").orElse("0")).orElse(Double.NaN);
    double x = n[2] - (n[0] - 1) * n[4];
    double y = n[3] + (n[1] - 1) * n[5];
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return Math.abs(degrees) == 180
        ? GeoTransform.of(x, n[4], 0, y, 0, n[5])
        : GeoTransform.of(x, cos * n[4], sin * n[4], y, sin * n[5], -cos * n[5]);
  }

  /** Each point is a column and a row, counted from 1, a latitude and a longitude. */
  private Labels withPoints(Labels labels) {
    double[] n = numbers(header.list(POINTS));
    if (n.length == 0 || n.length % 4 != 0 || !Arrays.stream(n).allMatch(Double::isFinite)) {
      warn(POINTS, "is not read, since it lacks four numbers for each point: correct it.");
      return labels;
    }
    double[] points =
        IntStream.iterate(0, i -> i < n.length, i -> i + 4)
            .mapToObj(i -> new double[] {n[i] - 1, n[i + 1] - 1, 0, n[i + 3], n[i + 2], 0})
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return labels.with(new Placement(labels.tags()).withControlPoints(points));
  }

  private Optional<Labels> withStatedSystem(Labels labels) {
    String wkt = header.get(SYSTEM).orElse("");
    StatedSystem system = new StatedSystem(new Xml("SRS", Map.of(), wkt, List.of()), wkt);
    if (!system.isWkt()) {
      header
          .get(SYSTEM)
          .ifPresent(text -> warn(SYSTEM, "is not read, since it is no WKT: correct it."));
      return Optional.empty();
    }
    Labels stated = system.addTo(labels);
    // ENVI's dialect has no codes, and more programs read a code than WKT in a GeoTIFF.
    return Optional.of(
        stated.beside().isEmpty() && stated.system().hasCode()
            ? withCode(
                labels,
                Integer.parseInt(stated.system().text().replace("EPSG:", "")),
                wkt.toUpperCase(Locale.ROOT).contains("PROJC"))
            : stated);
  }

  private static Labels withCode(Labels labels, int code, boolean projected) {
    return new GeoKeys(labels.tags()).withCode(code, projected).map(labels::with).orElse(labels);
  }

  /** Returns the EPSG code of latitude and longitude or of a UTM zone, on a common datum. */
  private static Optional<Integer> code(List<String> map) {
    Optional<Datum> datum =
        DATUMS.stream().filter(d -> map.stream().anyMatch(f -> f.matches(d.names()))).findFirst();
    if (!option(map, "units").orElse("meters").matches("meters|degrees")) {
      return Optional.empty();
    } else if (map.get(0).startsWith("geographic")) {
      return datum.map(Datum::geographic);
    }
    String zone = map.size() > GRID_FIELDS ? map.get(GRID_FIELDS) : "";
    boolean south = map.contains("south");
    if (!map.get(0).equals("utm")
        || !zone.matches("0?[1-9]\\d?")
        || south == map.contains("north")) {
      return Optional.empty();
    }
    int number = Integer.parseInt(zone);
    return datum
        .filter(d -> number <= d.zones() && (!south || d.south() > 0))
        .map(d -> (south ? d.south() : d.north()) + number);
  }
}
