package org.sparsedespeckle.formats.disk;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;

/** Expands {@code *} and {@code ?}, which the shells of Windows leave to each program. */
public final class Wildcards {
  private Wildcards() {}

  /**
   * Returns the files that a name stands for, in order. As in a shell, a name that exists or
   * matches nothing stands for itself, if a file can have it.
   */
  public static List<Path> expand(String typed) {
    if (!isPattern(new File(typed))) {
      return List.of(FileNames.path(typed));
    }
    String name = FileNames.unquoted(typed, Shell.current());
    List<Path> found =
        matches(new File(name)).map(File::getPath).sorted().map(FileNames::path).toList();
    if (found.isEmpty() && Shell.current() == Shell.CMD) {
      throw new BadInputException("No file matches " + name + ": check the name.");
    }
    return found.isEmpty() ? List.of(FileNames.path(name)) : found;
  }

  private static boolean isPattern(File file) {
    // The ? in the prefix of a long Windows path is no wildcard.
    return file.getPath().replace("\\\\?\\", "").matches("(?s).*[*?].*") && !file.exists();
  }

  private static Stream<File> matches(File file) {
    if (!isPattern(file)) {
      return Stream.of(file).filter(File::exists);
    }
    File parent = file.getParentFile();
    String name = file.getName();
    if (parent == null) {
      return entries(new File("."), name).map(File::new);
    }
    return matches(parent).flatMap(folder -> entries(folder, name).map(e -> new File(folder, e)));
  }

  private static Stream<String> entries(File folder, String name) {
    if (new File(folder, name).exists()) {
      return Stream.of(name);
    }
    Pattern pattern = pattern(name, Shell.current());
    String[] entries = folder.list();
    return entries == null ? Stream.empty() : Stream.of(entries).filter(pattern.asMatchPredicate());
  }

  /** As in a shell, a wildcard does not match the dot that hides a file. */
  static Pattern pattern(String name, Shell shell) {
    String parts =
        name.codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    return Pattern.compile(
        (shell == Shell.CMD ? "(?siu)" : "(?s)") + (name.startsWith(".") ? "" : "(?!\\.)") + parts);
  }
}
