package org.sparsedespeckle.cli.io.disk;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sparsedespeckle.core.BadInputException;

/** Java spells names in the locale that it started in, and under LC_ALL=C that has only ASCII. */
public final class FileNames {
  private FileNames() {}

  /** Returns whether a name has lost letters to the locale, so that it leads to no file. */
  @SuppressWarnings("ReturnValueIgnored") // Only the failure tells.
  public static boolean isGarbled(String name) {
    try {
      Path.of(name);
      return false;
    } catch (InvalidPathException e) {
      return name.indexOf('\ufffd') >= 0;
    }
  }

  /** Returns the refusal of a garbled name. */
  public static BadInputException refusal(String name) {
    return new BadInputException(
        name
            + " has letters that Java cannot read in this locale: put LC_ALL=C.UTF-8 before the"
            + " command.");
  }
}
