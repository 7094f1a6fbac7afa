package org.sparsedespeckle.formats.labels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a coordinate system from well-known text, in the dialects of GDAL, ESRI and ISO. */
record WktDefinition(Wkt root) {
  private static final String UNITS = "UNIT|ANGLEUNIT|LENGTHUNIT|SCALEUNIT";
  private static final String DEGREE = Definition.text(Math.PI / 180);

  private static final Map<String, String> DATUMS =
      Map.of(
          "(wgs|worldgeodeticsystem)(19)?84(ensemble)?", Definition.WGS84,
          "(etrs|europeanterrestrialreferencesystem)(19)?89(ensemble)?", Definition.ETRS89,
          "(nad|northamerican(datum)?)(19)?83", Definition.NAD83);

  private static final Map<String, String> METHODS =
      Map.of(
          "transversemercator|gausskruger", Definition.TRANSVERSE_MERCATOR,
          "lambertconformalconic2sp|lambertconicconformal2sp", "8",
          "lambertazimuthalequalarea", Definition.AZIMUTHAL_EQUAL_AREA,
          "albers(conic)?(equalarea)?", "11",
          "polarstereographic(variant[ab])?|stereographic(north|south)pole",
              Definition.POLAR_STEREOGRAPHIC,
          "mercatorauxiliarysphere|popularvisualisationpseudomercator", Definition.WEB_MERCATOR);

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "centralmeridian|longitudeof(center|(natural|false)?origin)", "longitude",
          "latitudeof(center|(natural|false)?origin|standardparallel)", "latitude",
          "standardparallel1|latitudeof1ststandardparallel", "parallel1",
          "standardparallel2|latitudeof2ndstandardparallel", "parallel2",
          "falseeasting|eastingatfalseorigin", "easting",
          "falsenorthing|northingatfalseorigin", "northing",
          "scalefactor(atnaturalorigin)?", "scale");

  private static String translate(Map<String, String> patterns, String name) {
    return patterns.entrySet().stream()
        .filter(pattern -> name.matches(pattern.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(name);
  }

  /** Returns {@code EPSG:32633}, or else a text that is equal for equal definitions. */
  String system() {
    // Heights do not move a grid.
    Optional<Wkt> plane = root.all("(PROJ|GEOG)CR?S").findFirst();
    if (root.keyword().matches("COMPD_CS|COMPOUNDCRS") && plane.isPresent()) {
      return new WktDefinition(plane.get()).system();
    }
    return code()
        .map(code -> "EPSG:" + code)
        .or(() -> definition().map(Definition::system))
        .orElseGet(root::toString);
  }

  /** Returns the EPSG code that the text claims, unless it is known to define something else. */
  Optional<Integer> code() {
    return root.code()
        .filter(code -> root.isProjected() || root.isGeographic())
        .filter(code -> !Definition.isKnown(code) || definition().isEmpty() || defines(code));
  }

  /** Returns whether the text is known to say no more and no less than a code. */
  boolean defines(int code) {
    return Definition.isKnown(code)
        && definition().map(Definition::system).equals(Optional.of("EPSG:" + code));
  }

  private Optional<Definition> definition() {
    if (root.isGeographic()) {
      return base(root).map(base -> Definition.of(base, ""));
    }
    Wkt conversion = root.first("CONVERSION").orElse(root);
    Optional<Wkt> method = conversion.first("PROJECTION|METHOD");
    return root.first("GEOGCS|BASEGEO[GD]CRS")
        .filter(base -> root.isProjected())
        .flatMap(WktDefinition::base)
        .flatMap(base -> method.map(named -> projected(base, named.name(), conversion)));
  }

  private Definition projected(String base, String name, Wkt conversion) {
    String extension = root.first("EXTENSION").map(element -> element.value(1)).orElse("");
    // Version 1 has no name for the web's Mercator, and ESRI has one for both of Lambert's cones.
    boolean web = name.equals("mercator1sp") && extension.matches(".*\\+b=6378137 .*@null.*");
    boolean secant =
        name.equals("lambertconformalconic")
            && conversion.all("PARAMETER").anyMatch(p -> p.name().equals("standardparallel2"));
    String method =
        web ? Definition.WEB_MERCATOR : translate(METHODS, secant ? name + "2sp" : name);
    Definition definition = Definition.of(base, method);
    for (Wkt parameter : conversion.all("PARAMETER").toList()) {
      String role = translate(PARAMETERS, parameter.name());
      boolean polar = method.equals(Definition.POLAR_STEREOGRAPHIC) && role.equals("parallel1");
      definition = definition.with(polar ? "latitude" : role, parameter.number(1));
      if (parameter.all(UNITS).anyMatch(unit -> unit.number(1) != 1 && !isDegree(unit))) {
        definition = definition.with(role + " unit", parameter.children().toString());
      }
    }
    definition = web || extension.isEmpty() ? definition : definition.with("extension", extension);
    if (root.all("AXIS").anyMatch(axis -> axis.value(1).equalsIgnoreCase("west"))) {
      definition = definition.with("axes", "west");
    }
    return definition.with("unit", units(root).findFirst().map(unit -> unit.number(1)).orElse(1.0));
  }

  private static Stream<Wkt> units(Wkt system) {
    return Stream.concat(system.all(UNITS), system.all("AXIS").flatMap(axis -> axis.all(UNITS)));
  }

  private static boolean isDegree(Wkt unit) {
    return Definition.text(unit.number(1)).equals(DEGREE);
  }

  private static Optional<String> base(Wkt system) {
    return system
        .first("DATUM|ENSEMBLE")
        .flatMap(d -> d.first("SPHEROID|ELLIPSOID").map(shape -> base(system, d, shape)));
  }

  private static String base(Wkt system, Wkt datum, Wkt ellipsoid) {
    String name = translate(DATUMS, datum.name());
    String shape = Definition.text(ellipsoid.number(1), ellipsoid.number(2));
    double meridian = system.first("PRIMEM").map(prime -> prime.number(1)).orElse(0.0);
    double[] shift =
        datum
            .all("TOWGS84")
            .filter(to -> IntStream.range(0, to.values().size()).anyMatch(i -> to.number(i) != 0))
            .flatMapToDouble(to -> IntStream.range(0, to.values().size()).mapToDouble(to::number))
            .toArray();
    List<Wkt> odd = units(system).filter(unit -> !isDegree(unit)).toList();
    String all = List.of(name, shape, meridian, Definition.text(shift), odd).toString();
    if (!DATUMS.containsValue(name)) {
      return system
          .code()
          .filter(code -> !Definition.isKnown(code))
          .map(String::valueOf)
          .orElse(all);
    }
    double flattening = name.equals(Definition.WGS84) ? 298.257223563 : 298.257222101;
    boolean plain = meridian == 0 && shift.length == 0 && odd.isEmpty();
    return plain && shape.equals(Definition.text(6_378_137, flattening)) ? name : all;
  }

  /** Returns whether the first axis runs north, unless the text leaves that to its code. */
  Optional<Boolean> isNorthFirst() {
    List<Wkt> axes = root.all("AXIS").toList();
    if (axes.size() < 2) {
      return root.isProjected() || root.isGeographic()
          ? Optional.of(false).filter(east -> root.code().isEmpty())
          : root.first("(PROJ|GEOG)CR?S").flatMap(plane -> new WktDefinition(plane).isNorthFirst());
    }
    String first = axes.get(0).value(1);
    // At a pole both axes run the same way, and only their names tell.
    return Optional.of(
        first.equalsIgnoreCase(axes.get(1).value(1))
            ? axes.get(0).name().startsWith("northing")
            : first.equalsIgnoreCase("north"));
  }
}
