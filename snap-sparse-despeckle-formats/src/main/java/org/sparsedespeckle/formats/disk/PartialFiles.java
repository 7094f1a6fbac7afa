package org.sparsedespeckle.formats.disk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names drafts, and removes those that a killed run left. A name holds the draft's target, machine
 * and process. Locks would not do: on many clusters one node does not see another's. Thread-safe.
 */
final class PartialFiles {
  private static final Pattern NAME =
      Pattern.compile("\\.despeckle-(\\w+)-(\\w+)-(\\d{1,18})-\\w+\\.part");
  private static final String MACHINE = machine();

  /** For each folder that was swept, the drafts whose process cannot be seen from here. */
  private static final Map<Path, List<Path>> FOREIGN = new HashMap<>();

  private PartialFiles() {}

  /** Returns a word that processes share only if they can see each other. */
  private static String machine() {
    try {
      return word(
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
              + System.getProperty("user.name"));
    } catch (IOException e) {
      return random();
    }
  }

  private static String word(String text) {
    return Integer.toHexString(text.hashCode());
  }

  private static String random() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  private static String prefix(Path target) {
    return ".despeckle-" + word(String.valueOf(target.getFileName())) + "-";
  }

  /** Returns a new name for a draft of a file. */
  static String name(Path target) {
    return prefix(target)
        + MACHINE
        + "-"
        + ProcessHandle.current().pid()
        + "-"
        + random()
        + ".part";
  }

  /** Removes the drafts beside a file whose process has ended. A folder is listed only once. */
  static synchronized void sweep(Path target) {
    FOREIGN.computeIfAbsent(folder(target), PartialFiles::removeDead);
  }

  private static List<Path> removeDead(Path folder) {
    List<Path> foreign = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
        if (!name.matches()) {
          continue;
        }
        if (!name.group(2).equals(MACHINE)) {
          foreign.add(entry);
        } else if (ProcessHandle.of(Long.parseLong(name.group(3))).isEmpty()) {
          entry.toFile().delete();
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder may take files and not be listed.
      return foreign;
    }
    return foreign;
  }

  /** Removes the drafts from other machines of a file that is now complete. */
  static synchronized void supersede(Path target) {
    for (Path draft : FOREIGN.getOrDefault(folder(target), List.of())) {
      if (String.valueOf(draft.getFileName()).startsWith(prefix(target))) {
        draft.toFile().delete();
      }
    }
  }

  private static Path folder(Path target) {
    return target.toAbsolutePath().resolveSibling("");
  }
}
