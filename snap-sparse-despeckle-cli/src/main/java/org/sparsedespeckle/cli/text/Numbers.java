package org.sparsedespeckle.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.sparsedespeckle.core.BadInputException;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /**
   * Reads the finite number that a flag was given.
   *
   * @throws BadInputException if the text is anything else
   */
  public static double parse(String flag, String text) {
    String value = text.strip();
    if (value.matches("[+-]?\\d*,\\d+")) {
      throw new BadInputException(
          flag + " '" + value + "' has a decimal comma: write " + value.replace(',', '.') + ".");
    }
    String refusal = flag + " cannot be '" + value + "': give a number.";
    try {
      double number = new BigDecimal(value).doubleValue();
      if (Double.isInfinite(number)) {
        throw new BadInputException(refusal);
      }
      return number;
    } catch (NumberFormatException failure) {
      throw new BadInputException(refusal, failure);
    }
  }

  /** Returns a number with so many decimals; n/a for NaN and inf for infinity. */
  public static String fixed(double value, int decimals) {
    if (Double.isNaN(value)) {
      return "n/a";
    }
    return String.format(Locale.ROOT, "%." + decimals + "f", value).replace("Infinity", "inf");
  }

  /** Returns a phrase such as "1 look" or "4.4 looks", with at most two decimals. */
  public static String looks(double value) {
    String number = new BigDecimal(fixed(value, 2)).stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " look" : " looks");
  }

  /** Returns a number of any size with so many significant digits, as {@link #fixed} does. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return fixed(value, 0);
    }
    if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }
}
