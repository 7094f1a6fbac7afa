package org.sparsedespeckle.formats.envi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.labels.Text;

/** Reads the text files that raw samples cannot be read without. */
final class HeaderText {
  /** Room for a name, gain and offset of each of the most bands, many times over. */
  private static final int MAX_BYTES = 1 << 20;

  private HeaderText() {}

  static String read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw flaw(path, "is longer than " + (MAX_BYTES >> 20) + " MB");
      }
      // DOS ends a text with Ctrl-Z, and editors add spaces of no width or that do not break.
      return Text.decode(bytes).replaceAll("[\\h\\x00\\x1a]", " ").replaceAll("\\p{Cf}", "");
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read " + path + " (" + OutputFile.reason(e) + "): check its permissions.", e);
    }
  }

  /** Returns the refusal of a file, for a reason that follows its name in a sentence. */
  static BadInputException flaw(Path path, String reason) {
    return new BadInputException(
        path + " " + reason.replaceAll("\\p{Cc}", " ") + ": correct it, or copy it again.");
  }

  /** Returns the count that a file gives under a key. */
  static long whole(Path path, String key, Optional<String> text) {
    String value = text.orElseThrow(() -> flaw(path, "does not give '" + key + "'"));
    if (!value.matches("\\+?\\d{1,15}(\\.0)?")) {
      throw flaw(path, "has " + Text.quote(value) + " for '" + key + "', not a whole number");
    }
    return (long) Double.parseDouble(value);
  }
}
