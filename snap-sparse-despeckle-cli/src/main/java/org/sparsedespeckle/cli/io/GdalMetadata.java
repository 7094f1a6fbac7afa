package org.sparsedespeckle.cli.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The GDAL_METADATA tag: band names, units, scale, offset and free items. Immutable. */
final class GdalMetadata {
  static final String NAME = "description";
  static final String UNIT = "unittype";
  static final String SCALE = "scale";
  static final String OFFSET = "offset";

  /** One element. GDAL escapes a value twice, so {@code text} is still escaped once. */
  private record Item(Map<String, String> attributes, String text) {
    String attribute(String name) {
      return attributes.getOrDefault(name, "");
    }

    boolean is(int band, String role) {
      return attribute("role").equalsIgnoreCase(role)
          && attribute("sample").equals(Integer.toString(band));
    }

    /** Returns whether it tells of the stored samples, and is untrue of filtered ones. */
    boolean describesSamples() {
      return attribute("role").equalsIgnoreCase(SCALE)
          || attribute("role").equalsIgnoreCase(OFFSET)
          || attribute("name").startsWith("STATISTICS_")
          || attribute("name").equals("OVR_RESAMPLING_ALG")
          || attribute("domain").equals("IMAGE_STRUCTURE");
    }
  }

  private final List<Item> items;

  private GdalMetadata(List<Item> items) {
    this.items = items;
  }

  static GdalMetadata empty() {
    return new GdalMetadata(List.of());
  }

  static GdalMetadata parse(String xml) throws XMLStreamException {
    List<Item> items = new ArrayList<>();
    XMLStreamReader reader = Xml.reader(xml);
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamReader.START_ELEMENT && reader.getLocalName().equals("Item")) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        items.add(new Item(attributes, reader.getElementText()));
      }
    }
    return new GdalMetadata(items);
  }

  /** Returns what a band, counted from 0, has in a role such as {@link #UNIT}. */
  Optional<String> get(int band, String role) {
    for (Item item : items) {
      if (item.is(band, role) && !item.text().isBlank()) {
        return Optional.of(Xml.unescape(item.text()));
      }
    }
    return Optional.empty();
  }

  GdalMetadata with(int band, String role, String value) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("name", role.toUpperCase(Locale.ROOT));
    attributes.put("sample", Integer.toString(band));
    attributes.put("role", role);
    List<Item> changed = new ArrayList<>(items);
    changed.removeIf(item -> item.is(band, role));
    changed.add(new Item(attributes, Xml.escape(value)));
    return new GdalMetadata(changed);
  }

  /** Returns the tag for an output, whose samples are new and have scale and offset applied. */
  Optional<String> outputXml() {
    StringBuilder xml = new StringBuilder();
    for (Item item : items) {
      if (!item.describesSamples()) {
        xml.append("  <Item");
        for (Map.Entry<String, String> attribute : item.attributes().entrySet()) {
          xml.append(' ').append(attribute.getKey());
          xml.append("=\"").append(Xml.escape(attribute.getValue())).append('"');
        }
        xml.append('>').append(Xml.escape(item.text())).append("</Item>\n");
      }
    }
    return xml.isEmpty()
        ? Optional.empty()
        : Optional.of("<GDALMetadata>\n" + xml + "</GDALMetadata>");
  }
}
