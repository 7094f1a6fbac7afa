package org.sparsedespeckle.formats.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An element of well-known text, in version 1 or 2.
 *
 * @param values its texts and numbers, without quotes
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_LENGTH = 64 << 10;

  /** A keyword with its bracket, a closing bracket, a quoted text or a bare value. */
  private static final Pattern TOKEN =
      Pattern.compile("(\\w++)\\s*+[\\[(]|([\\])])|\"([^\"]*+)\"|([^\\s,\"\\[\\]()]++)");

  /** Returns the outermost element, if the text is one. */
  static Optional<Wkt> parse(String text) {
    Deque<Wkt> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (text.length() <= MAX_LENGTH && open.size() <= MAX_DEPTH && token.find()) {
      if (token.group(1) != null) {
        String keyword = token.group(1).toUpperCase(Locale.ROOT);
        open.push(new Wkt(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(2) == null) {
        open.element().values.add(token.group(token.group(3) == null ? 4 : 3));
      } else if (open.size() == 1) {
        return token.find() ? Optional.empty() : Optional.of(open.element());
      } else {
        Wkt closed = open.pop();
        open.element().children.add(closed);
      }
    }
    return Optional.empty();
  }

  boolean isProjected() {
    return keyword.matches("PROJCR?S");
  }

  boolean isGeographic() {
    return keyword.matches("GEOGCR?S");
  }

  /** Returns the children whose keyword matches a pattern. */
  Stream<Wkt> all(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords));
  }

  Optional<Wkt> first(String keywords) {
    return all(keywords).findFirst();
  }

  /** Returns a value, or the empty text. */
  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    return Text.number(value(index)).orElse(Double.NaN);
  }

  /** Returns the first value, without the case and the separators in which dialects differ. */
  String name() {
    return value(0).toLowerCase(Locale.ROOT).replaceAll("^d_|[^\\p{L}\\d]", "");
  }

  /** Returns the EPSG code that this element claims. */
  Optional<Integer> code() {
    return all("AUTHORITY|ID")
        .filter(id -> id.name().equals("epsg") && id.value(1).matches("\\d{4,6}"))
        .map(id -> Integer.valueOf(id.value(1)))
        .findFirst();
  }
}
