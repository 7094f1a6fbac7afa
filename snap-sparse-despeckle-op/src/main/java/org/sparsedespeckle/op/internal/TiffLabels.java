package org.sparsedespeckle.op.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.sparsedespeckle.engine.bands.BandWords;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a TIFF says about its bands and SNAP's reader only files under metadata: GDAL's names, units
 * and scaling, and a palette. Whatever cannot be parsed says nothing.
 */
final class TiffLabels {
  /** The most characters of GDAL's XML that are parsed. */
  static final int LONGEST = 4 << 20;

  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  private final Map<String, String> items;
  private final double[] greys;

  /**
   * One band's labels, each empty if there is none.
   *
   * @param greys the grey that each value shows, if the band has a palette of greys
   */
  record Label(
      String name,
      String unit,
      String guess,
      double scale,
      double offset,
      Optional<DoubleUnaryOperator> greys) {
    static final Label NONE = new Label("", "", "", 1, 0, Optional.empty());

    Label withoutPalette() {
      return new Label(name, unit, guess, scale, offset, Optional.empty());
    }

    boolean scaled() {
      return scale != 1 || offset != 0;
    }

    double toPhysical(double value) {
      if (greys.isPresent()) {
        return greys.get().applyAsDouble(value);
      }
      return scaled() ? value * scale + offset : value;
    }
  }

  /** Takes the text of the tags for GDAL's metadata and for the colour map. */
  TiffLabels(String gdalXml, String colourMap) {
    items = items(gdalXml);
    greys = greys(colourMap);
  }

  /** Returns the labels of a band, counted from 0. */
  Label of(int band) {
    double scale = number(item(band, "scale"), 1);
    String name = item(band, "description");
    return new Label(
        name,
        unit(band, name),
        item(band, "sparse_despeckle_guess"),
        scale == 0 ? 1 : scale,
        number(item(band, "offset"), 0),
        greys.length == 0
            ? Optional.empty()
            : Optional.of(index -> greys[Math.max(0, Math.min((int) index, greys.length - 1))]));
  }

  private String unit(int band, String name) {
    return new BandWords(Optional.of(item(band, "unittype")), itemsOf(band + " "), itemsOf(" "))
        .unit(name);
  }

  private Map<String, String> itemsOf(String prefix) {
    return Stream.of("units", "unit", "long_name")
        .collect(Collectors.toMap(key -> key, key -> items.getOrDefault(prefix + key, "")));
  }

  private String item(int band, String name) {
    return items.getOrDefault(band + " " + name, "");
  }

  private static Map<String, String> items(String xml) {
    if (xml.isBlank() || xml.length() > LONGEST) {
      return Map.of();
    }
    NodeList nodes;
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(NO_DOCTYPE, true);
      // The text's length is the limit. From JDK 24 on, the default ones are far lower.
      factory.setAttribute("jdk.xml.totalEntitySizeLimit", "0");
      factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "0");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      nodes =
          builder
              .parse(new InputSource(new StringReader(xml.replace("\uFEFF", "").trim())))
              .getElementsByTagName("Item");
    } catch (IOException | ParserConfigurationException | SAXException e) {
      return Map.of();
    }
    Map<String, String> items = new HashMap<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      Element item = (Element) nodes.item(i);
      String name = item.getAttribute("name").toLowerCase(Locale.ROOT);
      // Without a role, these are a user's own items, which GDAL does not apply.
      boolean namesake = name.matches("scale|offset|description") && !item.hasAttribute("role");
      if (!namesake && !item.hasAttribute("domain")) {
        items.put(item.getAttribute("sample") + " " + name, item.getTextContent().strip());
      }
    }
    return items;
  }

  /** The map lists all reds, then all greens, then all blues, in 16 bits. */
  private static double[] greys(String colourMap) {
    double[] all = Stream.of(colourMap.split(",", -1)).mapToDouble(v -> number(v, -1)).toArray();
    int count = all.length / 3;
    boolean grey =
        Arrays.equals(all, 0, count, all, count, 2 * count)
            && Arrays.equals(all, 0, count, all, 2 * count, 3 * count);
    return Arrays.stream(all, 0, grey ? count : 0).map(level -> Math.floor(level / 256)).toArray();
  }

  private static double number(String text, double otherwise) {
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : otherwise;
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }
}
