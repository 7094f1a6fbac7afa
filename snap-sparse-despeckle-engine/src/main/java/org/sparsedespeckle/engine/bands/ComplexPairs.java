package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.BadInputException;

/** Finds the i and q bands that belong together, and names their intensity as SNAP does. */
final class ComplexPairs {
  private static final String GUARD = "(?:[\\w.]+==[^?]+\\?[^:]+:)?";
  private static final String SQUARES = "([\\w.]+)\\*\\1\\+([\\w.]+)\\*\\2";
  private static final Pattern LINEAR = Pattern.compile(GUARD + SQUARES);
  private static final Pattern DECIBELS =
      Pattern.compile(GUARD + "10(?:\\.0)?\\*log10\\(" + SQUARES + "\\)");
  private static final Pattern SEPARATOR = Pattern.compile("[_.-]");
  private static final Pattern MATRIX_ELEMENT = Pattern.compile("[CT]\\d\\d_(real|imag).*");

  private ComplexPairs() {}

  /** Returns whether a band is off the diagonal of a covariance or coherency matrix. */
  static boolean isMatrixElement(BandInfo band) {
    return MATRIX_ELEMENT.matcher(band.name()).matches();
  }

  /**
   * Returns the job for the pair that a real or imaginary band is part of.
   *
   * @throws BadInputException if its partner is not among the bands
   */
  static BandJob pair(BandInfo part, List<BandInfo> bands, String option) {
    boolean real = BandRole.of(part) == BandRole.REAL;
    BandRole wanted = real ? BandRole.IMAGINARY : BandRole.REAL;
    List<BandInfo> others = bands.stream().filter(band -> BandRole.of(band) == wanted).toList();
    List<BandInfo> named = others.stream().filter(band -> stem(band).equals(stem(part))).toList();
    BandInfo partner;
    if (named.size() == 1) {
      partner = named.get(0);
    } else {
      // Names that follow no rule: the imaginary part comes straight after the real one.
      int next = bands.indexOf(part) + (real ? 1 : -1);
      boolean adjacent = next >= 0 && next < bands.size() && others.contains(bands.get(next));
      if (!adjacent || part.name().matches("[iq]_.*")) {
        throw new BadInputException(
            "Band '"
                + part.name()
                + "' is half of a complex pair: name both its i and q bands in "
                + option
                + ".");
      }
      partner = bands.get(next);
    }
    BandInfo i = real ? part : partner;
    return job(i, real ? partner : part);
  }

  /** Returns the job for two bands that are known to be i and q. */
  static BandJob job(BandInfo i, BandInfo q) {
    String suffix = suffix(i.name());
    return new BandJob(suffix.isEmpty() ? "Intensity" : "Intensity_" + suffix, i, q, false);
  }

  /**
   * Returns the job that reads a virtual intensity band from its pair. SNAP's own expression gives
   * no-data wherever i is 0, which would punch holes in the image.
   */
  static Optional<BandJob> behind(BandInfo virtual, List<BandInfo> bands) {
    String expression = virtual.expression().replaceAll("\\s", "");
    Matcher linear = LINEAR.matcher(expression);
    Matcher match = linear.matches() ? linear : DECIBELS.matcher(expression);
    if (!match.matches()) {
      return Optional.empty();
    }
    boolean decibels = match.pattern().equals(DECIBELS);
    return find(match.group(1), BandRole.REAL, bands)
        .flatMap(
            i ->
                find(match.group(2), BandRole.IMAGINARY, bands)
                    .map(q -> new BandJob(virtual.name(), i, q, decibels)));
  }

  private static Optional<BandInfo> find(String name, BandRole role, List<BandInfo> bands) {
    return bands.stream().filter(b -> b.name().equals(name) && BandRole.of(b) == role).findFirst();
  }

  /** Returns a part's name without the word that tells the two parts apart. */
  private static String stem(BandInfo part) {
    return part.name().replaceFirst("(?i)^[iq](?=$|[_.-])|real|imag(inary)?", "");
  }

  private static String suffix(String name) {
    String stripped = name.replaceFirst("(?i)[_. -]real$", "");
    if (!stripped.equals(name)) {
      return stripped;
    }
    Matcher separator = SEPARATOR.matcher(name);
    return separator.find() ? name.substring(separator.end()) : "";
  }
}
