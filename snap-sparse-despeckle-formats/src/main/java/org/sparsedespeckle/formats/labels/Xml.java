package org.sparsedespeckle.formats.labels;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of XML. Names are compared without regard to case, as GDAL does. Immutable. */
public record Xml(String name, Map<String, String> attributes, String text, List<Xml> children) {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_ELEMENTS = 200_000;

  /**
   * The parser's own limits differ from JDK to JDK, and count each escape as an entity. With no
   * DOCTYPE nothing can grow, so most are lifted, by 0.
   */
  private static final Map<String, String> LIMITS =
      Map.of(
          "entityExpansionLimit", "0",
          "entityReplacementLimit", "0",
          "maxGeneralEntitySizeLimit", "0",
          "totalEntitySizeLimit", "0",
          "maxElementDepth", "0",
          "maxXMLNameLimit", "1000",
          "elementAttributeLimit", "10000");

  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]");
  private static final Pattern REFERENCE =
      Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,6}|#x\\p{XDigit}{1,5});");

  /** An ampersand that starts no reference, or else a section in which it needs none. */
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("(?s)<!\\[CDATA\\[.*?(]]>|\\z)|&(?!#?\\w{1,32};)");

  /**
   * Returns the root element. No DTD or entity is loaded. Like GDAL, it forgives control characters
   * and bare ampersands.
   */
  public static Xml parse(String xml) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    LIMITS.forEach((limit, value) -> factory.setProperty("jdk.xml." + limit, value));
    String clean = CONTROL.matcher(xml).replaceAll(" ").strip();
    if (clean.contains("<!DOCTYPE")) {
      throw new XMLStreamException("it has a DOCTYPE");
    } else if (clean.chars().filter(c -> c == '<').count() > 2L * MAX_ELEMENTS) {
      throw new XMLStreamException("it has more than " + MAX_ELEMENTS + " elements");
    }
    clean = BARE_AMPERSAND.matcher(clean).replaceAll(m -> m.group().equals("&") ? "&amp;" : "$0");
    XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(clean));
    reader.nextTag();
    return element(reader, 0);
  }

  private static Xml element(XMLStreamReader reader, int depth) throws XMLStreamException {
    if (depth > MAX_DEPTH) {
      throw new XMLStreamException("it is more than " + MAX_DEPTH + " elements deep");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String prefix = Objects.requireNonNullElse(reader.getAttributePrefix(i), "");
      String key = (prefix.isEmpty() ? "" : prefix + ":") + reader.getAttributeLocalName(i);
      attributes.put(key, reader.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<Xml> children = new ArrayList<>();
    while (reader.next() != XMLStreamReader.END_ELEMENT) {
      if (reader.isStartElement()) {
        children.add(element(reader, depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    return new Xml(name, attributes, text.toString(), children);
  }

  /** Returns why the parser gave up, in one line. */
  public static String reason(XMLStreamException failure) {
    String message = String.valueOf(failure.getMessage());
    String line =
        failure.getLocation() == null ? "" : "line " + failure.getLocation().getLineNumber() + ": ";
    return line + message.replaceFirst("(?s).*Message: ", "").replaceFirst("\\.$", "");
  }

  /** Returns an attribute, or the empty text. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public List<Xml> all(String child) {
    return children.stream().filter(element -> element.name.equalsIgnoreCase(child)).toList();
  }

  /** Returns the stripped text of the first child of that name, or the empty text. */
  public String value(String child) {
    return all(child).stream().map(element -> element.text.strip()).findFirst().orElse("");
  }

  /** Returns this element as XML. */
  public String markup() {
    StringBuilder xml = new StringBuilder("<").append(name);
    attributes.forEach((key, value) -> xml.append(" " + key + "=\"" + escape(value) + "\""));
    xml.append('>').append(escape(children.isEmpty() ? text : text.strip()));
    children.forEach(child -> xml.append(child.markup()));
    return xml.append("</").append(name).append('>').toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String unescape(String text) {
    return REFERENCE.matcher(text).replaceAll(m -> Matcher.quoteReplacement(character(m.group(1))));
  }

  private static String character(String reference) {
    return switch (reference) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> {
        boolean hex = reference.startsWith("#x");
        int code = Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10);
        yield Character.toString(code == 0 ? ' ' : code);
      }
    };
  }
}
