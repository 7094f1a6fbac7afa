package org.sparsedespeckle.formats.disk;

import java.io.File;
import java.nio.file.Path;

/** Where the user types, and so how a message must spell the command that it suggests. */
public enum Shell {
  POSIX,
  CMD;

  public static Shell current() {
    return File.separatorChar == '\\' ? CMD : POSIX;
  }

  /** Returns a path as one argument in the user's shell. */
  public static String word(Path path) {
    String text = path.toString();
    return current().quote(text.startsWith("-") ? "./" + text : text);
  }

  String quote(String name) {
    if (this == POSIX) {
      return name.matches("[\\w./+:=,-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    } else if (name.matches("[\\w./+:-]+")) {
      return name;
    }
    // cmd.exe replaces %NAME% even in quotes. A backslash before a quote must be doubled.
    String quoted = "\"" + name.replace("%", "\"^%\"") + "\"";
    return quoted.replaceAll("(\\\\+)\"", "$1$1\"");
  }

  /** Returns how to give Java an option, for the way in which this program was started. */
  public static String javaOption(String option) {
    return current().javaOption(option, Boolean.getBoolean("despeckle.launched"));
  }

  /** Only the launchers read JAVA_OPTS. */
  String javaOption(String option, boolean launched) {
    if (!launched) {
      return "java " + (this == CMD ? quote(option) : option) + " -jar despeckle.jar";
    }
    return this == CMD
        ? "set JAVA_OPTS=" + option + " (in PowerShell, $env:JAVA_OPTS='" + option + "')"
        : "JAVA_OPTS=" + option;
  }

  /** Returns how to give Java about twice the heap that it has, and at least 4 GB. */
  public static String largerHeap() {
    return javaOption(largerHeap(Runtime.getRuntime().maxMemory()));
  }

  static String largerHeap(long bytes) {
    return "-Xmx" + Math.max(4, (bytes >> 29) + 1) + "g";
  }
}
