package org.sparsedespeckle.cli.io.sidecar;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.cli.io.labels.GeoKeys;
import org.sparsedespeckle.cli.io.labels.GeoTransform;
import org.sparsedespeckle.cli.io.labels.Labels;
import org.sparsedespeckle.cli.io.labels.Metadata;
import org.sparsedespeckle.cli.io.labels.Metadata.Role;
import org.sparsedespeckle.cli.io.labels.Palette;
import org.sparsedespeckle.cli.io.labels.Placement;
import org.sparsedespeckle.cli.io.labels.Text;
import org.sparsedespeckle.cli.io.labels.Xml;

/** Reads the .aux.xml of GDAL, QGIS and ArcGIS. */
final class AuxXml {
  private AuxXml() {}

  /**
   * Adds what the file says.
   *
   * @param unread told the name of each part that GDAL shows and an output will lack
   */
  static Labels read(String text, Labels given, Consumer<String> unread)
      throws BadSidecarException {
    Xml root;
    try {
      root = Xml.parse(text);
    } catch (XMLStreamException e) {
      throw new BadSidecarException("it is not valid XML, " + Xml.reason(e), e);
    }
    if (!root.name().equalsIgnoreCase("PAMDataset")) {
      throw new BadSidecarException("it holds no PAMDataset");
    }
    Metadata image = items(root, unread);
    Labels labels = place(root, given);
    if (!image.domain("RPC").isEmpty()) {
      labels = labels.with(new Placement(labels.tags()).withRpc(RpcFile.of(image.domain("RPC"))));
    }
    labels =
        labels.withImage(labels.image().with(image.without(key -> key.domain().equals("RPC"))));
    for (Xml band : root.all("PAMRasterBand")) {
      String number = band.attribute("band").strip();
      if (number.matches("\\d{1,9}")) {
        labels = band(band, Integer.parseInt(number) - 1, labels, unread);
      }
    }
    return labels;
  }

  private static Labels place(Xml root, Labels given) throws BadSidecarException {
    Labels labels = given;
    for (Xml srs : root.all("SRS")) {
      labels = system(srs, srs.text(), labels);
    }
    for (Xml list : root.all("GCPList")) {
      List<String> words = new ArrayList<>();
      for (Xml point : list.all("GCP")) {
        String z =
            point.attributes().getOrDefault("Z", point.attributes().getOrDefault("GCPZ", "0"));
        words.addAll(
            List.of(
                point.attribute("Pixel"),
                point.attribute("Line"),
                "0",
                point.attribute("X"),
                point.attribute("Y"),
                z));
      }
      if (!words.isEmpty() && !root.value("GeoTransform").isEmpty()) {
        // A GeoTIFF holds one or the other.
        labels = labels.withBeside(list);
      } else if (!words.isEmpty()) {
        double[] points = BadSidecarException.numbers(words, "a GCP");
        labels = labels.with(new Placement(labels.tags()).withControlPoints(points));
        labels = system(list, list.attribute("Projection"), labels);
      }
    }
    if (!root.value("GeoTransform").isEmpty()) {
      List<String> words = List.of(root.value("GeoTransform").split(",", -1));
      GeoTransform transform =
          GeoTransform.of(BadSidecarException.numbers(words, "its GeoTransform"))
              .orElseThrow(() -> new BadSidecarException("its GeoTransform places no image"));
      if (!transform.equals(new GeoTransform(0, 1, 0, 0, 0, 1))) {
        labels = labels.with(new Placement(labels.tags()).with(transform));
      }
    }
    // ArcGIS's warps mean something only to it and to GDAL.
    for (Xml element : root.children()) {
      if (element.name().equals("GeodataXform") || isEsri(element)) {
        labels = labels.withBeside(element);
      }
    }
    return labels;
  }

  private static boolean isEsri(Xml metadata) {
    return metadata.attribute("domain").equals("xml:ESRI");
  }

  /** Puts a coordinate system into the tags, or else keeps its element for the output. */
  private static Labels system(Xml element, String definition, Labels labels) {
    if (definition.isBlank()) {
      return labels;
    }
    GeoKeys keys = new GeoKeys(labels.tags());
    return keys.withSystem(definition.strip().replaceAll("\\R\\s*+", ""))
        .map(labels::with)
        .orElseGet(() -> labels.with(keys.withoutSystem()).withBeside(element));
  }

  private static Metadata items(Xml owner, Consumer<String> unread) {
    Map<Metadata.Key, String> items = new LinkedHashMap<>();
    for (Xml metadata : owner.all("Metadata")) {
      String domain = metadata.attribute("domain");
      if (metadata.attribute("format").isEmpty()) {
        metadata
            .all("MDI")
            .forEach(
                item -> items.put(new Metadata.Key(domain, item.attribute("key")), item.text()));
      } else if (!domain.startsWith("xml:") || metadata.children().isEmpty()) {
        unread.accept("metadata " + Text.quote(domain));
      } else if (!isEsri(metadata)) {
        items.put(new Metadata.Key(domain, "doc"), metadata.children().get(0).markup());
      }
    }
    return Metadata.NONE.with(items);
  }

  private static Labels band(Xml band, int index, Labels labels, Consumer<String> unread)
      throws BadSidecarException {
    String colour = band.value("ColorInterp");
    // A grey picture that was saved as colour has lost the bands that these speak of.
    boolean plain =
        colour.matches("Undefined|Palette")
            || (labels.bands().size() < 3 && colour.matches("Red|Green|Blue"));
    Metadata said =
        items(band, unread)
            .with(Role.DESCRIPTION, band.value("Description"))
            .with(Role.UNITTYPE, band.value("UnitType"))
            .with(Role.SCALE, band.value("Scale"))
            .with(Role.OFFSET, band.value("Offset"))
            .with(Role.NODATA, noData(band))
            .with(Role.COLORINTERP, plain ? "" : colour);
    Stream.of("CategoryNames", "GDALRasterAttributeTable")
        .filter(part -> !band.all(part).isEmpty())
        .forEach(unread);
    Labels changed = labels.withBand(index, own -> own.with(yielding(said, own)));
    List<Xml> entries =
        band.all("ColorTable").stream().flatMap(table -> table.all("Entry").stream()).toList();
    if (index != 0 || entries.isEmpty()) {
      return changed;
    }
    float[][] channels = new float[3][entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      List<String> words = Stream.of("c1", "c2", "c3").map(entries.get(i)::attribute).toList();
      double[] levels = BadSidecarException.numbers(words, "its ColorTable");
      for (int channel = 0; channel < levels.length; channel++) {
        channels[channel][i] = (float) levels[channel];
      }
    }
    return changed.with(new Palette(channels[0], channels[1], channels[2]));
  }

  /** As in GDAL, the image's own name, unit and scaling stand. All else is overruled. */
  private static Metadata yielding(Metadata said, Metadata own) {
    Metadata rest = said;
    for (Role role : List.of(Role.DESCRIPTION, Role.UNITTYPE)) {
      rest = own.get(role).isPresent() ? rest.without(role) : rest;
    }
    boolean scaled =
        own.number(Role.SCALE).orElse(1) != 1 || own.number(Role.OFFSET).orElse(0) != 0;
    return scaled ? rest.without(Role.SCALE).without(Role.OFFSET) : rest;
  }

  /** GDAL adds the bytes of a value that its 15 digits do not give exactly. */
  private static String noData(Xml band) {
    for (Xml value : band.all("NoDataValue")) {
      String bytes = value.attribute("le_hex_equiv");
      if (bytes.matches("\\p{XDigit}{16}")) {
        return Double.toString(
            Double.longBitsToDouble(Long.reverseBytes(HexFormat.fromHexDigitsToLong(bytes))));
      }
    }
    return band.value("NoDataValue");
  }
}
