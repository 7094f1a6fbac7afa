package org.sparsedespeckle.formats.labels;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/** What SNAP says of a band in the DIMAP header that it keeps in its GeoTIFFs. */
public record SnapBand(Xml info, Map<String, String> run) {
  /** Each run of our operator leaves an element with one element for each band. */
  private static final Pattern RUN = Pattern.compile("<MDElem name=\"Sparse_Despeckle(_\\d++)?\"");

  private static final Pattern BAND_OR_FIELD =
      Pattern.compile(
          "<MDElem name=\"([^\"<]*+)\"|<MDATTR name=\"(guess|assumedLabel)\"[^<>]*+>([^<]*+)<");

  /** Returns the stored bands, in order. Other programs use the same tag, and give none. */
  public static List<SnapBand> parse(String xml) throws XMLStreamException {
    // The processing history that follows the bands can run to megabytes.
    int start = xml.indexOf("<Image_Interpretation>");
    int end = xml.indexOf("</Image_Interpretation>");
    if (start < 0 || end < start) {
      return List.of();
    }
    Map<String, Map<String, String>> guesses = guesses(xml);
    return Xml.parse(xml.substring(start, end) + "</Image_Interpretation>")
        .all("Spectral_Band_Info")
        .stream()
        .filter(info -> !info.value("VIRTUAL_BAND").equals("true"))
        .filter(info -> info.all("Filter_Band_Info").isEmpty())
        .map(info -> new SnapBand(info, guesses.getOrDefault(info.value("BAND_NAME"), Map.of())))
        .toList();
  }

  /** Returns what the latest run guessed of each band. */
  private static Map<String, Map<String, String>> guesses(String xml) {
    Map<String, Map<String, String>> guesses = new HashMap<>();
    Matcher run = RUN.matcher(xml);
    if (run.find()) {
      String band = "";
      for (Matcher next = BAND_OR_FIELD.matcher(xml).region(run.end(), xml.length());
          next.find(); ) {
        if (next.group(1) != null) {
          band = Xml.unescape(next.group(1));
        } else {
          guesses
              .computeIfAbsent(band, name -> new HashMap<>())
              .put(next.group(2), Xml.unescape(next.group(3)));
        }
      }
    }
    return guesses;
  }

  public Metadata metadata() {
    Map<Metadata.Key, String> items = new LinkedHashMap<>();
    items.put(new Metadata.Key("", "SPARSE_DESPECKLE_GUESS"), run.getOrDefault("guess", ""));
    items.put(
        new Metadata.Key("", "SAMPLE_CODING"),
        info.value("FLAG_CODING_NAME") + info.value("INDEX_CODING_NAME"));
    items.values().removeIf(String::isEmpty);
    // A label that SNAP's operators put on a guessed band declares nothing.
    String unit = info.value("PHYSICAL_UNIT");
    boolean used = info.value("NO_DATA_VALUE_USED").equals("true");
    return Metadata.NONE
        .with(items)
        .with(Role.DESCRIPTION, info.value("BAND_NAME"))
        .with(Role.UNITTYPE, unit.equals(run.get("assumedLabel")) ? "" : unit)
        .with(Role.SCALE, info.value("SCALING_FACTOR"))
        .with(Role.OFFSET, info.value("SCALING_OFFSET"))
        .with(Role.NODATA, used ? info.value("NO_DATA_VALUE") : "");
  }

  /** Returns whether the stored numbers are no backscatter by any scale and offset. */
  public boolean isLogScaled() {
    return info.value("LOG10_SCALED").equals("true");
  }
}
