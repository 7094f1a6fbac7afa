package org.sparsedespeckle.cli.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What SNAP says of a band in the DIMAP header that it keeps in its GeoTIFFs. */
record SnapBand(Map<String, String> fields) {
  private static final List<Map.Entry<String, String>> ROLES =
      List.of(
          Map.entry(GdalMetadata.NAME, "BAND_NAME"),
          Map.entry(GdalMetadata.UNIT, "PHYSICAL_UNIT"),
          Map.entry(GdalMetadata.SCALE, "SCALING_FACTOR"),
          Map.entry(GdalMetadata.OFFSET, "SCALING_OFFSET"));

  /** Returns the stored bands, in order. Other programs use the same tag, and give none. */
  static List<SnapBand> parse(String xml) throws XMLStreamException {
    List<SnapBand> bands = new ArrayList<>();
    // The processing history that follows the bands can run to megabytes.
    int start = xml.indexOf("<Image_Interpretation>");
    int end = xml.indexOf("</Image_Interpretation>");
    if (start < 0 || end < start) {
      return bands;
    }
    XMLStreamReader reader = Xml.reader(xml.substring(start, end) + "</Image_Interpretation>");
    Map<String, String> fields = new HashMap<>();
    StringBuilder text = new StringBuilder();
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        text.setLength(0);
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      } else if (reader.isEndElement() && reader.getLocalName().equals("Spectral_Band_Info")) {
        if (!"true".equals(fields.get("VIRTUAL_BAND")) && !fields.containsKey("Filter_Band_Info")) {
          bands.add(new SnapBand(Map.copyOf(fields)));
        }
        fields.clear();
      } else if (reader.isEndElement()) {
        fields.put(reader.getLocalName(), text.toString().strip());
      }
    }
    return bands;
  }

  /** Adds name, unit, scale and offset, where GDAL's metadata has none. */
  GdalMetadata complete(GdalMetadata metadata, int band) {
    GdalMetadata completed = metadata;
    for (Map.Entry<String, String> role : ROLES) {
      String value = fields.getOrDefault(role.getValue(), "");
      if (!value.isEmpty() && metadata.get(band, role.getKey()).isEmpty()) {
        completed = completed.with(band, role.getKey(), value);
      }
    }
    return completed;
  }

  Optional<String> noData() {
    boolean used = "true".equals(fields.get("NO_DATA_VALUE_USED"));
    return Optional.ofNullable(used ? fields.get("NO_DATA_VALUE") : null);
  }

  /** Returns whether the stored numbers are no backscatter by any scale and offset. */
  boolean needsSnap() {
    return "imaginary".equals(fields.get("PHYSICAL_UNIT"))
        || "true".equals(fields.get("LOG10_SCALED"));
  }
}
