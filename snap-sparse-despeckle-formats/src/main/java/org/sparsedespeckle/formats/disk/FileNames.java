package org.sparsedespeckle.formats.disk;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sparsedespeckle.core.BadInputException;

/** Names of files as they reach Java, which a locale or a shell may have changed on the way. */
public final class FileNames {
  private FileNames() {}

  /**
   * Returns the path that an argument names.
   *
   * @throws BadInputException if no file can have that name
   */
  public static Path path(String typed) {
    try {
      return Path.of(unquoted(typed, Shell.current()));
    } catch (InvalidPathException e) {
      throw isGarbled(typed)
          ? refusal(typed)
          : new BadInputException(
              typed + " cannot name a file (" + e.getReason() + "): check the name.", e);
    }
  }

  /**
   * Windows reads the end of {@code "my folder\"} as a quote within the argument, which then runs
   * on over the next ones. No name there has a quote, so one at the end was that backslash.
   */
  static String unquoted(String typed, Shell shell) {
    int quote = typed.indexOf('"');
    if (shell != Shell.CMD || quote < 0) {
      return typed;
    } else if (quote == typed.length() - 1) {
      return typed.substring(0, quote) + '\\';
    }
    throw new BadInputException(
        "Windows joined \""
            + typed.substring(0, quote)
            + "\\\" to what follows it: leave out the backslash at its end.");
  }

  /** Returns whether an argument ends as only a folder's name does. */
  public static boolean endsAsFolder(String typed, Shell shell) {
    return typed.endsWith("/") || (shell == Shell.CMD && unquoted(typed, shell).endsWith("\\"));
  }

  /** Returns whether a name has lost letters to a locale such as C, and so leads to no file. */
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
