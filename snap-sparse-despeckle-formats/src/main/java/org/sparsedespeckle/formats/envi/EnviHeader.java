package org.sparsedespeckle.formats.envi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.band.NoDataRange;
import org.sparsedespeckle.formats.labels.Text;

/**
 * The entries of an ENVI header.
 *
 * @param entries by key in lower case, without the braces around a value
 */
public record EnviHeader(Path path, Map<String, String> entries) {
  /** Returns the header of a file: {@code a.img.hdr}, or else {@code a.hdr}. */
  public static Optional<Path> beside(Path samples) {
    String name = String.valueOf(samples.getFileName());
    return Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
        .flatMap(start -> Stream.of(start + ".hdr", start + ".HDR", start + ".Hdr"))
        .map(samples::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  static EnviHeader read(Path path) {
    Iterator<String> lines =
        HeaderText.read(path)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith(";"))
            .iterator();
    if (!lines.hasNext() || !lines.next().toUpperCase(Locale.ROOT).startsWith("ENVI")) {
      throw new BadInputException(
          path
              + " does not start with ENVI: correct it, or convert its image with gdal_translate.");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    while (lines.hasNext()) {
      String[] sides = lines.next().split("=", 2);
      if (sides.length == 2) {
        String key = sides[0].strip().toLowerCase(Locale.ROOT).replaceAll("[ _]+", " ");
        String value = sides[1].strip();
        entries.put(key, value.startsWith("{") ? braced(path, key, value, lines) : value);
      }
    }
    return new EnviHeader(path, entries);
  }

  private static String braced(Path path, String key, String first, Iterator<String> lines) {
    StringBuilder value = new StringBuilder(first);
    for (String line = first; !line.contains("}"); value.append(' ').append(line)) {
      if (!lines.hasNext()) {
        throw HeaderText.flaw(path, "does not close the brace of " + Text.quote(key));
      }
      line = lines.next();
    }
    return value.substring(1, value.lastIndexOf("}")).strip();
  }

  Optional<String> get(String key) {
    return Optional.ofNullable(entries.get(key)).filter(value -> !value.isEmpty());
  }

  List<String> list(String key) {
    return get(key).stream()
        .flatMap(value -> Stream.of(value.split(",")))
        .map(String::strip)
        .toList();
  }

  long whole(String key) {
    return HeaderText.whole(path, key, get(key));
  }

  long whole(String key, long absent) {
    return get(key).isPresent() ? whole(key) : absent;
  }

  /** Returns the refusal of an entry that is none of the values that it may have. */
  BadInputException refusal(String key, String expected) {
    return HeaderText.flaw(
        path, "has " + Text.quote(get(key).orElse("")) + " for '" + key + "', not " + expected);
  }

  /**
   * Returns the text of a header for one band of little-endian floats that lies where this does.
   */
  String describe(String name, long width, long height, OptionalDouble noData) {
    List<String> lines = new ArrayList<>();
    lines.addAll(List.of("ENVI", "samples = " + width, "lines = " + height, "bands = 1"));
    lines.addAll(List.of("header offset = 0", "file type = ENVI Standard", "data type = 4"));
    lines.addAll(List.of("interleave = bsq", "byte order = 0", "band names = {" + name + "}"));
    noData.ifPresent(value -> lines.add("data ignore value = " + NoDataRange.near(value).text()));
    for (String key : EnviPlace.KEYS) {
      get(key).ifPresent(value -> lines.add(key + " = {" + value + "}"));
    }
    return String.join("\n", lines) + "\n";
  }
}
