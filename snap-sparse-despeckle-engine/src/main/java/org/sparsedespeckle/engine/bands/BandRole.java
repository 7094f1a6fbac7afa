package org.sparsedespeckle.engine.bands;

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
  /** An angle, a length, a phase, a mask, thermal noise or the like, beyond doubt. */
  ANCILLARY;

  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "deg.*|°|rad(ians?)?|[kcm]?m|.*met(er|re)s?|[nm]?s|m/.*|(abs_)?phase|coherence|class"
              + "|entropy|anisotropy|alpha|index|bit|ratio|m\\^3.*");
  private static final Pattern REAL_NAME = Pattern.compile("i(_.*)?|re|real|.*[_ ]real");
  private static final Pattern IMAGINARY_NAME = Pattern.compile("q(_.*)?|im|(.*[_ ])?imag(inary)?");

  static BandRole of(BandInfo band) {
    String unit = band.unit().strip().toLowerCase(Locale.ROOT);
    String name = band.name().toLowerCase(Locale.ROOT);
    if (band.coded()
        || OTHER_UNIT.matcher(unit).matches()
        || BandNames.isNoise(name)
        || BandNames.isCrossProduct(name)) {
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
    if (BandNames.isLayer(name)) {
      return DOUBTFUL;
    }
    if (BandNames.isBackscatter(name) || BandNames.mentionsBackscatter(unit)) {
      return BACKSCATTER;
    }
    if (!UnitLabels.saysNothing(unit)) {
      return DOUBTFUL;
    }
    if (REAL_NAME.matcher(name).matches()) {
      return REAL;
    }
    return IMAGINARY_NAME.matcher(name).matches() ? IMAGINARY : UNLABELLED;
  }

  /** Returns whether a doubtful band is worth a try where a product has nothing better. */
  static boolean isLastResort(BandInfo band) {
    return of(band) == DOUBTFUL && !BandNames.isSurelyLayer(band.name());
  }
}
