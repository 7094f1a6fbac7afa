package org.sparsedespeckle.cli.io.labels;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads text and numbers however they were saved. */
public final class Text {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?+\\d++)?+");

  private Text() {}

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a mark, and else Windows' Western page. */
  public static String decode(byte[] bytes) {
    try {
      String text = encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replaceFirst("^\ufeff+", "");
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** The files in question start with a mark or with ASCII, whose zero bytes tell the encoding. */
  private static Charset encoding(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.matches("....0000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  /** Returns the start of a text from a file, for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  /** Reads a number as C, Fortran and Java write it, with a decimal point or comma. */
  public static OptionalDouble number(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replace(',', '.').replace('\u2212', '-');
    if (word.matches("[-+]?(nan(\\(.*\\))?|1\\.#(ind|qnan|snan)0*)")) {
      return OptionalDouble.of(Double.NaN);
    } else if (word.matches("[-+]?(inf|infinity|1\\.#inf0*)")) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY * (word.startsWith("-") ? -1 : 1));
    }
    word = word.replace('d', 'e');
    return NUMBER.matcher(word).matches()
        ? OptionalDouble.of(Double.parseDouble(word))
        : OptionalDouble.empty();
  }
}
