package org.sparsedespeckle.formats.sidecar;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.formats.labels.GeoTransform;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;
import org.sparsedespeckle.formats.labels.Palette;
import org.sparsedespeckle.formats.labels.Placement;
import org.sparsedespeckle.formats.labels.StatedSystem;
import org.sparsedespeckle.formats.labels.Text;
import org.sparsedespeckle.formats.labels.Xml;

/** Reads the .aux.xml of GDAL, QGIS and ArcGIS. */
final class AuxXml {
  /** One step that adds to the labels, or says why it cannot. */
  private interface Part {
    Labels read() throws BadSidecarException;
  }

  private final Consumer<String> unread;
  private Labels labels;

  private AuxXml(Labels given, Consumer<String> unread) {
    this.labels = given;
    this.unread = unread;
  }

  /**
   * Adds what the file says. A bad part spoils no other.
   *
   * @param unread told the name of each part that an output will lack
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
    return new AuxXml(given, unread).dataset(root);
  }

  /** Returns whether a part could be added. */
  private boolean add(String name, Part part) {
    try {
      labels = part.read();
      return true;
    } catch (BadSidecarException e) {
      unread.accept(name + " (" + e.getMessage() + ")");
      return false;
    }
  }

  private Labels dataset(Xml root) {
    place(root);
    Metadata image = items(root);
    // GDAL prefers the tag and the .RPB.
    Placement placement = new Placement(labels.tags());
    if (!image.domain("RPC").isEmpty() && !placement.hasRpc()) {
      add("RPC", () -> labels.with(placement.withRpc(RpcFile.of(image.domain("RPC")))));
    }
    labels =
        labels.withImage(labels.image().with(image.without(key -> key.domain().equals("RPC"))));
    for (Xml band : root.all("PAMRasterBand")) {
      String number = band.attribute("band").strip();
      if (number.matches("\\d{1,9}")) {
        band(band, Integer.parseInt(number) - 1);
      }
    }
    return labels;
  }

  private void place(Xml root) {
    for (Xml srs : root.all("SRS")) {
      labels = new StatedSystem(srs, srs.text()).addTo(labels);
    }
    String numbers = root.value("GeoTransform");
    boolean gridded = !numbers.isEmpty() && add("GeoTransform", () -> transform(numbers));
    for (Xml list : root.all("GCPList")) {
      if (!list.all("GCP").isEmpty()) {
        // A GeoTIFF holds one or the other.
        add("GCPList", () -> gridded ? labels.withBeside(list) : controlPoints(list));
      }
    }
    // ArcGIS's warps mean something only to it and to GDAL.
    for (Xml element : root.children()) {
      if (element.name().equals("GeodataXform") || isEsri(element)) {
        labels = labels.withBeside(element);
      }
    }
  }

  private Labels transform(String numbers) throws BadSidecarException {
    GeoTransform transform =
        GeoTransform.of(BadSidecarException.numbers(List.of(numbers.split(",", -1)), "it"))
            .orElseThrow(() -> new BadSidecarException("it places no image"));
    return transform.equals(new GeoTransform(0, 1, 0, 0, 0, 1))
        ? labels
        : labels.with(new Placement(labels.tags()).with(transform));
  }

  private Labels controlPoints(Xml list) throws BadSidecarException {
    List<String> words = new ArrayList<>();
    for (Xml point : list.all("GCP")) {
      String z = point.attributes().getOrDefault("Z", point.attributes().getOrDefault("GCPZ", "0"));
      words.addAll(
          List.of(
              point.attribute("Pixel"),
              point.attribute("Line"),
              "0",
              point.attribute("X"),
              point.attribute("Y"),
              z));
    }
    double[] points = BadSidecarException.numbers(words, "a GCP");
    return new StatedSystem(list, list.attribute("Projection"))
        .addTo(labels.with(new Placement(labels.tags()).withControlPoints(points)));
  }

  private static boolean isEsri(Xml metadata) {
    return metadata.attribute("domain").equals("xml:ESRI");
  }

  private Metadata items(Xml owner) {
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

  private void band(Xml band, int index) {
    String colour = band.value("ColorInterp");
    // A grey picture that was saved as colour has lost the bands that these speak of.
    boolean plain =
        colour.matches("Undefined|Palette")
            || (labels.bands().size() < 3 && colour.matches("Red|Green|Blue"));
    Metadata said =
        items(band)
            .with(Role.DESCRIPTION, band.value("Description"))
            .with(Role.UNITTYPE, band.value("UnitType"))
            .with(Role.SCALE, band.value("Scale"))
            .with(Role.OFFSET, band.value("Offset"))
            .with(Role.NODATA, noData(band))
            .with(Role.COLORINTERP, plain ? "" : colour);
    Stream.of("CategoryNames", "GDALRasterAttributeTable")
        .filter(part -> !band.all(part).isEmpty())
        .forEach(unread);
    labels = labels.withBand(index, own -> own.with(yielding(said, own)));
    List<Xml> entries =
        band.all("ColorTable").stream().flatMap(table -> table.all("Entry").stream()).toList();
    if (index == 0 && !entries.isEmpty()) {
      add("ColorTable", () -> labels.with(palette(entries)));
    }
  }

  private static Palette palette(List<Xml> entries) throws BadSidecarException {
    float[][] channels = new float[3][entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      List<String> words = Stream.of("c1", "c2", "c3").map(entries.get(i)::attribute).toList();
      double[] levels = BadSidecarException.numbers(words, "an entry");
      for (int channel = 0; channel < levels.length; channel++) {
        channels[channel][i] = (float) levels[channel];
      }
    }
    return new Palette(channels[0], channels[1], channels[2]);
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
