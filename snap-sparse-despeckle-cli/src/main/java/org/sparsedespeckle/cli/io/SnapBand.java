package org.sparsedespeckle.cli.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What SNAP says of a band in the DIMAP header that it keeps in its GeoTIFFs. */
record SnapBand(String name, String unit, Optional<String> noData) {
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
          bands.add(of(fields));
        }
        fields.clear();
      } else if (reader.isEndElement()) {
        fields.put(reader.getLocalName(), text.toString().strip());
      }
    }
    return bands;
  }

  private static SnapBand of(Map<String, String> fields) {
    boolean used = "true".equals(fields.get("NO_DATA_VALUE_USED"));
    return new SnapBand(
        fields.getOrDefault("BAND_NAME", ""),
        fields.getOrDefault("PHYSICAL_UNIT", ""),
        Optional.ofNullable(used ? fields.get("NO_DATA_VALUE") : null));
  }
}
