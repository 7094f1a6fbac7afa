package org.sparsedespeckle.core.band;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.Encoding.Content;

/**
 * An encoding as one line of text, which outputs carry so that they are read like their inputs: the
 * unit, then any of {@code scale=0.01}, {@code fill=-9900} and {@code difference} or {@code layer}.
 */
public final class EncodingText {
  private static final int LONGEST = 200;
  private static final String NUMBER = "(-?\\d{1,40}(?:\\.\\d{1,50})?(?:e[+-]?\\d{1,2})?)";
  private static final Pattern FORM =
      Pattern.compile(
          "(amplitude|intensity|db)(?: scale="
              + NUMBER
              + ")?(?: fill="
              + NUMBER
              + ")?(?: (difference|layer))?");

  private EncodingText() {}

  /** Returns the text for an encoding, unless labels and settings gave all of it. */
  public static Optional<String> write(Encoding encoding) {
    if (!encoding.guessed()
        && encoding.fill().isEmpty()
        && encoding.content() == Content.BACKSCATTER) {
      return Optional.empty();
    }
    return Optional.of(
        encoding.unit()
            + (encoding.scale() == 1 ? "" : " scale=" + number(encoding.scale()))
            + (encoding.fill().isEmpty() ? "" : " fill=" + number(encoding.fill().getAsDouble()))
            + switch (encoding.content()) {
              case BACKSCATTER -> "";
              case CONTRAST -> " difference";
              case LAYER, UNREADABLE -> " layer";
            });
  }

  /** Returns the encoding that a text records, or nothing if it is not such a text. */
  public static Optional<Encoding> read(String text) {
    Matcher match =
        FORM.matcher(text.replaceAll("[\\s\\p{Z}\\ufeff]+", " ").strip().toLowerCase(Locale.ROOT));
    if (text.length() > LONGEST || !match.matches()) {
      return Optional.empty();
    }
    Unit unit = Unit.fromLabel(match.group(1)).orElseThrow();
    double scale = match.group(2) == null ? 1 : Double.parseDouble(match.group(2));
    if (!(scale > 1e-12 && scale < 1e12) || (unit != Unit.DB && scale != 1)) {
      return Optional.empty();
    }
    OptionalDouble fill =
        match.group(3) == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Float.parseFloat(match.group(3)));
    Content content =
        match.group(4) == null
            ? Content.BACKSCATTER
            : match.group(4).equals("layer") ? Content.LAYER : Content.CONTRAST;
    return Optional.of(new Encoding(content, unit, scale, fill, true));
  }

  /** Writes a number with the fewest digits that give the same float. */
  public static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = 1;
    while (exact.round(new MathContext(digits)).floatValue() != (float) value && digits < 17) {
      digits++;
    }
    return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
