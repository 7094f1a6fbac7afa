package org.sparsedespeckle.formats.labels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/** The XML of the GDAL_METADATA tag, in which GDAL escapes each value twice. */
public final class GdalMetadata {
  private static final int IMAGE = -1;

  private GdalMetadata() {}

  /** Adds what the tag says. */
  public static Labels read(String xml, Labels labels) throws XMLStreamException {
    Map<Integer, Metadata> said = new TreeMap<>();
    for (Xml item : Xml.parse(xml).all("Item")) {
      String sample = item.attribute("sample").strip();
      int owner = sample.matches("\\d{1,9}") ? Integer.parseInt(sample) : IMAGE;
      Metadata metadata =
          said.computeIfAbsent(owner, band -> new Metadata(new TreeMap<>(), new LinkedHashMap<>()));
      String value = Xml.unescape(item.text());
      Optional<Role> role = role(item.attribute("role"));
      if (role.isEmpty()) {
        metadata
            .items()
            .put(new Metadata.Key(item.attribute("domain"), item.attribute("name")), value);
      } else if (!value.isBlank()) {
        metadata.roles().put(role.get(), value);
      }
    }
    Labels all = labels.withImage(labels.image().with(said.getOrDefault(IMAGE, Metadata.NONE)));
    for (Map.Entry<Integer, Metadata> band : said.entrySet()) {
      all = all.withBand(band.getKey(), before -> before.with(band.getValue()));
    }
    return all;
  }

  private static Optional<Role> role(String word) {
    return Stream.of(Role.values())
        .filter(role -> role != Role.NODATA && role.name().equalsIgnoreCase(word))
        .findFirst();
  }

  /** Returns the tag, unless there is nothing to say. */
  public static Optional<Tag> write(Metadata image, List<Metadata> bands) {
    StringBuilder xml = new StringBuilder();
    append(xml, image, "");
    for (int band = 0; band < bands.size(); band++) {
      append(xml, bands.get(band), attribute("sample", Integer.toString(band)));
    }
    return xml.isEmpty()
        ? Optional.empty()
        : Optional.of(Tag.ofText("<GDALMetadata>\n" + xml + "</GDALMetadata>"));
  }

  private static void append(StringBuilder xml, Metadata metadata, String owner) {
    for (Map.Entry<Metadata.Key, String> item : metadata.items().entrySet()) {
      Metadata.Key key = item.getKey();
      xml.append(item(key.name(), owner + attribute("domain", key.domain()), item.getValue()));
    }
    for (Map.Entry<Role, String> role : metadata.roles().entrySet()) {
      String name = role.getKey().name();
      xml.append(
          item(name, owner + attribute("role", name.toLowerCase(Locale.ROOT)), role.getValue()));
    }
  }

  private static String item(String name, String attributes, String value) {
    return "  <Item"
        + attribute("name", name)
        + attributes
        + ">"
        + Xml.escape(Xml.escape(value))
        + "</Item>\n";
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + Xml.escape(value) + "\"";
  }
}
