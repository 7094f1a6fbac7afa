package org.sparsedespeckle.op.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a band holds, judged by its unit first and by its name where the unit says nothing. */
enum BandRole {
  BACKSCATTER,
  REAL,
  IMAGINARY,
  /** Both parts of a complex pair. */
  PACKED,
  /** Nothing says what it is, as in a plain TIFF. */
  UNLABELLED,
  /** Its name, or a unit that we do not know, suggests something other than backscatter. */
  DOUBTFUL,
  /** An angle, a length, a phase, a mask or the like, by its unit or coding. */
  ANCILLARY;

  private static final Pattern NO_UNIT =
      Pattern.compile("|1|-|dn|dl|none|unitless|unknown|counts?");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "deg.*|°|rad(ians?)?|[kcm]?m|.*met(er|re)s?|[nm]?s|m/.*|(abs_)?phase|coherence|class"
              + "|index|bit|ratio|m\\^3.*");
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          "angle|incid|elevation|height|mask|flag|latitude|longitude|phase|coherence|layover|shadow"
              + "|(^|[^a-z])(dem|lat|lon|inc|lia|coh|ratio|class|area|alpha|nesz|noise)($|[^a-z])");
  private static final Pattern BACKSCATTER_NAME =
      Pattern.compile("^(sigma|gamma|beta)_?(0|nought|naught)|^amplitude|^intensity|backscatter");

  static BandRole of(BandInfo band) {
    String unit = band.unit().strip().toLowerCase(Locale.ROOT);
    String name = band.name().toLowerCase(Locale.ROOT);
    if (band.coded() || OTHER_UNIT.matcher(unit).matches()) {
      return ANCILLARY;
    }
    if (unit.equals(BandInfo.PACKED)) {
      return PACKED;
    }
    if (unit.equals("real")) {
      return REAL;
    }
    if (unit.equals("imaginary")) {
      return IMAGINARY;
    }
    if (UnitLabels.parse(unit).isPresent()) {
      return BACKSCATTER;
    }
    if (OTHER_NAME.matcher(name).find()) {
      return DOUBTFUL;
    }
    if (BACKSCATTER_NAME.matcher(name).find()) {
      return BACKSCATTER;
    }
    if (!NO_UNIT.matcher(unit).matches()) {
      return DOUBTFUL;
    }
    if (name.equals("i") || name.startsWith("i_")) {
      return REAL;
    }
    return name.equals("q") || name.startsWith("q_") ? IMAGINARY : UNLABELLED;
  }
}
