package org.sparsedespeckle.formats.labels;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** TIFF tags by number, in rising order. Immutable. */
public record Tags(Map<Integer, Tag> all) {
  public static final int GDAL_METADATA = 42112;
  public static final int GDAL_NODATA = 42113;

  public static final Tags NONE = new Tags(Map.of());

  public Optional<Tag> get(int number) {
    return Optional.ofNullable(all.get(number));
  }

  public Tags with(int number, Tag tag) {
    Map<Integer, Tag> changed = new TreeMap<>(all);
    changed.put(number, tag);
    return new Tags(changed);
  }

  public Tags only(Integer... numbers) {
    Map<Integer, Tag> rest = new TreeMap<>(all);
    rest.keySet().retainAll(Set.of(numbers));
    return new Tags(rest);
  }

  public Tags without(Integer... numbers) {
    Map<Integer, Tag> rest = new TreeMap<>(all);
    rest.keySet().removeAll(Set.of(numbers));
    return new Tags(rest);
  }
}
