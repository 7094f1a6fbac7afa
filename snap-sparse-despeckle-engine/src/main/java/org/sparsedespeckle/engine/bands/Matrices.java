package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;

/**
 * Finds the polarimetric matrices among a product's bands by their names: SNAP's and PolSARpro's
 * {@code C11} and {@code T12_real}, or NISAR's {@code HHHH} and {@code HHHV}. What else is in the
 * names, such as a date, tells the matrices of a stack apart.
 */
final class Matrices {
  private static final String CHANNEL = "(hh|hv|vh|vv|rh|rv|lh|lv)";
  private static final String ENDING = "(?:[_ ](real|imag(?:inary)?))?(?![a-z0-9])(.*)";
  private static final Pattern NUMBERED =
      Pattern.compile("(?is)([iq]_)?([ct])([1-4])([1-4])" + ENDING);
  private static final Pattern BY_CHANNEL =
      Pattern.compile("(?is)([iq]_)?(|.*[^a-z])" + CHANNEL + CHANNEL + ENDING);

  /**
   * A band's place in a matrix.
   *
   * @param start what stands before the row in its name
   * @param end what follows the element's own name
   */
  private record Place(
      BandInfo band, String start, String row, String column, boolean imaginary, String end) {
    static Optional<Place> of(BandInfo band, Pattern pattern) {
      Matcher name = pattern.matcher(band.name());
      if (band.virtual() || !name.matches()) {
        return Optional.empty();
      }
      String part = (name.group(1) == null ? "" : name.group(1)) + name.group(5);
      boolean imaginary = part.toLowerCase(Locale.ROOT).matches("q_.*|imag.*");
      return Optional.of(
          new Place(
              band,
              name.group(2),
              upper(name.group(3)),
              upper(name.group(4)),
              imaginary,
              name.group(6)));
    }

    boolean holds(Element element, List<String> axis) {
      return row.equals(axis.get(element.row()))
          && column.equals(axis.get(element.column()))
          && (band.isComplex() || imaginary == element.imaginary());
    }
  }

  private Matrices() {}

  /**
   * Returns the matrices whose elements are stored. Diagonals alone are plain intensities.
   *
   * @param option what messages call the user's list of names
   * @param notes told of NISAR's terms that make no whole matrix, whose diagonal can be filtered
   * @throws BadInputException if a matrix with numbered elements lacks some
   */
  static List<MatrixJob> named(List<BandInfo> bands, String option, Consumer<String> notes) {
    List<MatrixJob> jobs = new ArrayList<>();
    for (List<Place> group : groups(bands, NUMBERED)) {
      int size = group.stream().mapToInt(p -> Integer.parseInt(p.column())).max().orElseThrow();
      // SNAP has no T2, which is filtered like any matrix of its size.
      String letter = size < 3 ? "C" : upper(group.get(0).start());
      MatrixKind kind = MatrixKind.valueOf(letter + Math.max(size, 2));
      jobs.add(
          job(
                  kind,
                  group,
                  List.of("1", "2", "3", "4"),
                  missing -> {
                    throw new BadInputException(
                        missing
                            + ": add the rest, or name single intensity bands in "
                            + option
                            + ".");
                  })
              .orElseThrow());
    }
    for (List<Place> group : groups(bands, BY_CHANNEL)) {
      List<String> axis = channels(group);
      if (axis.size() <= 4) {
        job(
                MatrixKind.valueOf("C" + axis.size()),
                group,
                axis,
                missing -> notes.accept(missing + ", so its diagonal is filtered band by band."))
            .ifPresent(jobs::add);
      }
    }
    return jobs;
  }

  private static List<List<Place>> groups(List<BandInfo> bands, Pattern pattern) {
    Map<List<String>, List<Place>> groups = new LinkedHashMap<>();
    for (Place place : bands.stream().flatMap(band -> Place.of(band, pattern).stream()).toList()) {
      List<String> key = List.of(upper(place.start()), upper(place.end()));
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(place);
    }
    return groups.values().stream()
        .filter(group -> group.stream().anyMatch(Matrices::isCrossTerm))
        .toList();
  }

  /** A real band named {@code C12} or {@code T34} may be anything. */
  private static boolean isCrossTerm(Place place) {
    boolean plain = place.band().name().length() == 3 + place.end().length();
    return !place.row().equals(place.column()) && (place.band().isComplex() || !plain);
  }

  /** The earlier a channel comes, the more terms of the upper triangle start with it. */
  private static List<String> channels(List<Place> group) {
    return group.stream()
        .flatMap(place -> Stream.of(place.row(), place.column()))
        .distinct()
        .sorted(
            Comparator.comparingLong(
                c -> -group.stream().filter(p -> p.row().equals(c) && !p.imaginary()).count()))
        .toList();
  }

  private static Optional<MatrixJob> job(
      MatrixKind kind, List<Place> group, List<String> axis, Consumer<String> incomplete) {
    List<String> names = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    Place first = group.get(0);
    for (Element element : kind.elements()) {
      String name =
          first.start()
              + axis.get(element.row())
              + axis.get(element.column())
              + element.ending()
              + first.end();
      Optional<Place> found = group.stream().filter(p -> p.holds(element, axis)).findFirst();
      if (found.isEmpty()) {
        missing.add(name);
      } else {
        Place place = found.get();
        names.add(place.band().isComplex() ? name : place.band().name());
        parts.add(new Part(place.band(), place.band().isComplex() && element.imaginary()));
      }
    }
    if (!missing.isEmpty()) {
      incomplete.accept("The polarimetric matrix lacks " + String.join(", ", missing));
      return Optional.empty();
    }
    return Optional.of(new MatrixJob(kind, names, parts, false));
  }

  /** Returns whether a name is that of an element on a matrix's diagonal, which is a power. */
  static boolean isDiagonal(String name) {
    return Stream.of(NUMBERED, BY_CHANNEL)
        .map(pattern -> pattern.matcher(name))
        .anyMatch(found -> found.matches() && found.group(3).equalsIgnoreCase(found.group(4)));
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
