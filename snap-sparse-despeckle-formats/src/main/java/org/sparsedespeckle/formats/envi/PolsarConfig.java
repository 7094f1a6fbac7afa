package org.sparsedespeckle.formats.envi;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * PolSARpro's {@code config.txt}: each key on a line, its value on the next, and dashes between.
 *
 * @param entries by key, spelled as PolSARpro does
 */
record PolsarConfig(Path path, Map<String, String> entries) {
  private static final List<String> KEYS = List.of("Nrow", "Ncol", "PolarCase", "PolarType");

  static PolsarConfig read(Path path) {
    List<String> words =
        Stream.of(HeaderText.read(path).split("\\s+")).filter(w -> !w.matches("-*")).toList();
    Map<String, String> entries = new HashMap<>();
    for (int i = 0; i + 1 < words.size(); i++) {
      for (String key : KEYS) {
        if (key.equalsIgnoreCase(words.get(i))) {
          entries.put(key, words.get(i + 1));
        }
      }
    }
    return new PolsarConfig(path, entries);
  }

  private long whole(String key) {
    return HeaderText.whole(path, key, Optional.ofNullable(entries.get(key)));
  }

  long width() {
    return whole("Ncol");
  }

  long height() {
    return whole("Nrow");
  }

  boolean isFull() {
    return "full".equalsIgnoreCase(entries.get("PolarType"));
  }

  /**
   * Returns the header that a file without one would have: PolSARpro's floats are little-endian.
   */
  EnviHeader header(boolean complex) {
    return new EnviHeader(
        path,
        Map.of("samples", "" + width(), "lines", "" + height(), "data type", complex ? "6" : "4"));
  }

  /**
   * Returns the text for a folder with a matrix of some size, from which PolSARpro tells its kind.
   */
  String describe(int size) {
    List<String> values =
        List.of(
            "" + height(),
            "" + width(),
            size == 2
                ? entries.getOrDefault("PolarCase", "monostatic")
                : size == 3 ? "monostatic" : "bistatic",
            size == 2 ? entries.getOrDefault("PolarType", "pp1") : "full");
    return IntStream.range(0, KEYS.size())
        .mapToObj(i -> KEYS.get(i) + "\n" + values.get(i) + "\n")
        .collect(Collectors.joining("---------\n"));
  }
}
