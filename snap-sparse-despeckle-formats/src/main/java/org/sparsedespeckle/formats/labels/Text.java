package org.sparsedespeckle.formats.labels;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text and numbers however they were saved. */
public final class Text {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?+\\d++)?+");

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)<\\?xml[^>]{1,40}encoding=[\"'](?!utf)([a-z][\\w-]{0,30})[\"']");

  private Text() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a mark. Text that is none of these is in the
   * encoding that its XML declaration names, or else its other bytes are Windows' Western letters.
   */
  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = encoding(bytes).newDecoder();
    ByteBuffer from = ByteBuffer.wrap(bytes);
    CharBuffer to = CharBuffer.allocate(bytes.length);
    if (decoder.decode(from, to, true).isError()) {
      Matcher declared = DECLARATION.matcher(to.duplicate().flip());
      if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
        return new String(bytes, Charset.forName(declared.group(1)));
      }
      String western = new String(bytes, Charset.forName("windows-1252"));
      do {
        to.put(western.charAt(from.position()));
        from.get();
      } while (decoder.decode(from, to, true).isError());
    }
    return to.flip().toString().replaceFirst("^\ufeff+", "");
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
