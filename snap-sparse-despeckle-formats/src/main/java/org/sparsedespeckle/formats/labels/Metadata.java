package org.sparsedespeckle.formats.labels;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What is said of one band, or of a whole image, in GDAL's terms. Immutable. */
public record Metadata(Map<Role, String> roles, Map<Key, String> items) {
  public static final Metadata NONE = new Metadata(Map.of(), Map.of());

  /** The domain in which an output records what made it. */
  public static final String OWN_DOMAIN = "SPARSE_DESPECKLE";

  /** What GDAL keeps apart from a band's free items. */
  public enum Role {
    DESCRIPTION,
    UNITTYPE,
    SCALE,
    OFFSET,
    COLORINTERP,
    NODATA
  }

  /** The name of a free item. The default domain is the empty one. */
  public record Key(String domain, String name) {}

  public Optional<String> get(Role role) {
    return Optional.ofNullable(roles.get(role));
  }

  public OptionalDouble number(Role role) {
    return get(role).map(Text::number).orElse(OptionalDouble.empty());
  }

  /** Returns the items of one domain, in the file's order. */
  public Map<String, String> domain(String domain) {
    Map<String, String> found = new LinkedHashMap<>();
    items.forEach(
        (key, value) -> {
          if (key.domain().equals(domain)) {
            found.put(key.name(), value);
          }
        });
    return Collections.unmodifiableMap(found);
  }

  /** Sets a role, unless the text is blank. */
  public Metadata with(Role role, String text) {
    return text.isBlank() ? this : with(new Metadata(Map.of(role, text), Map.of()));
  }

  public Metadata with(Map<Key, String> more) {
    return with(new Metadata(Map.of(), more));
  }

  /** Adds all that another says, which wins where they differ. */
  public Metadata with(Metadata other) {
    Map<Role, String> allRoles = new TreeMap<>(roles);
    allRoles.putAll(other.roles);
    Map<Key, String> allItems = new LinkedHashMap<>(items);
    allItems.putAll(other.items);
    return new Metadata(allRoles, allItems);
  }

  public Metadata without(Role role) {
    Map<Role, String> rest = new TreeMap<>(roles);
    rest.remove(role);
    return new Metadata(rest, items);
  }

  public Metadata without(Predicate<Key> unwanted) {
    Map<Key, String> rest = new LinkedHashMap<>(items);
    rest.keySet().removeIf(unwanted);
    return new Metadata(roles, rest);
  }

  /** Drops what tells of the stored samples, and is untrue of an output's. */
  public Metadata forOutput() {
    return without(Role.SCALE)
        .without(Role.OFFSET)
        .without(Role.NODATA)
        .without(
            key ->
                key.name().startsWith("STATISTICS_")
                    || key.name().equals("OVR_RESAMPLING_ALG")
                    || key.domain().equals(OWN_DOMAIN)
                    || key.domain().equals("IMAGE_STRUCTURE"));
  }
}
