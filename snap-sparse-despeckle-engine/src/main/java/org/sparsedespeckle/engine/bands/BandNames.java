package org.sparsedespeckle.engine.bands;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words in a band's name say about it. */
final class BandNames {
  private static final String POLARISATION = "(?:hh|hv|vh|vv|rh|rv|lh|lv)";
  private static final String QUANTITY = "(?:sigma|gamma|beta)[_ -]?(?:0|nought|naught)";

  /** What interferometry and polarimetric decompositions give. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "phase|coherence|entropy|anisotropy|pedestal|" + word("coh|unw|dop|rvi|dprvi|rfdi"));

  private static final Pattern INTERFEROGRAM =
      Pattern.compile("interferogram|" + word("ifg|igram"));
  private static final Pattern LAYER =
      Pattern.compile(
          "angle|incid|elevation|height|mask(?!ed)|flag|latitude|longitude|layover|shadow|"
              + word("dem|dsm|dtm|linci|lia"));

  /** Words for layers that may also stand in the name of a scene. */
  private static final Pattern MAYBE_LAYER =
      Pattern.compile(
          word("lat|lon|inc|ratio|class|area|alpha|noise(?![_ -]?(?:remov|corr|free))"));

  private static final Pattern BACKSCATTER =
      Pattern.compile(
          "^(?:"
              + QUANTITY
              + "|amplitude|intensity)|backscatter|^"
              + POLARISATION
              + "{1,2}(?:[^a-z]|db)*$");
  private static final Pattern MENTIONS_BACKSCATTER =
      Pattern.compile(QUANTITY + "|backscatter|" + word(POLARISATION));
  private static final Pattern NOISE =
      Pattern.compile(word("ne[sbg][z0]|noise[_ ]?(?:equivalent|power|floor|lut)") + "|^nep(_|$)");
  private static final Pattern PRODUCT =
      Pattern.compile(word("(" + POLARISATION + ")(" + POLARISATION + ")"));
  private static final Pattern TWO_POLARISATIONS =
      Pattern.compile(
          word(POLARISATION)
              + "(?:[_ ]?db)?[_ ]*(?:[-/:−]|minus|over|div|by|to)[_ ]*(?:"
              + QUANTITY
              + "[_ ]?)?"
              + word(POLARISATION));
  private static final Pattern CONTRAST =
      Pattern.compile(
          word("(?:log)?ratio|diff|difference|change|delta")
              + "|"
              + word(POLARISATION + "(?:minus|over|div)" + POLARISATION));

  private BandNames() {}

  /** Returns a pattern that matches where no letter comes before or after. */
  static String word(String pattern) {
    return "(?<![a-z])(?:" + pattern + ")(?![a-z])";
  }

  /** Returns whether a name has a word for something else than backscatter. */
  static boolean isLayer(String name) {
    return Stream.of(DERIVED, LAYER, MAYBE_LAYER).anyMatch(p -> p.matcher(lower(name)).find());
  }

  /** Returns whether a name leaves no room for backscatter, as "sigma0, angle-corrected" does. */
  static boolean isSurelyLayer(String name) {
    return isDerived(name)
        || (LAYER.matcher(lower(name)).find()
            && !isBackscatter(name)
            && !mentionsBackscatter(name));
  }

  /** Returns whether a name is a backscatter quantity or a bare polarisation. */
  static boolean isBackscatter(String name) {
    return BACKSCATTER.matcher(lower(name)).find();
  }

  static boolean mentionsBackscatter(String name) {
    return MENTIONS_BACKSCATTER.matcher(lower(name)).find();
  }

  /** Returns whether a name is that of a result of interferometry or of a decomposition. */
  static boolean isDerived(String name) {
    return DERIVED.matcher(lower(name)).find();
  }

  static boolean isInterferogram(String name) {
    return INTERFEROGRAM.matcher(lower(name)).find();
  }

  /** Returns whether a name is that of the thermal noise, which has the unit of backscatter. */
  static boolean isNoise(String name) {
    return NOISE.matcher(lower(name)).find();
  }

  /** Returns whether a name is the product of two different channels: HHHV, but not HHHH. */
  static boolean isCrossProduct(String name) {
    Matcher product = PRODUCT.matcher(lower(name));
    return product.find() && !product.group(1).equals(product.group(2));
  }

  /** Returns whether a name is that of a difference or a ratio of two bands. */
  static boolean isContrast(String name) {
    return TWO_POLARISATIONS.matcher(lower(name)).find() || CONTRAST.matcher(lower(name)).find();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
