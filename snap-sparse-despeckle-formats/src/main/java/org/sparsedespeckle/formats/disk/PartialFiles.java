package org.sparsedespeckle.formats.disk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names drafts, and removes those that a killed run left. A name holds the draft's target, machine
 * and process. Where the process cannot be seen, only the draft's age tells, so a live run keeps
 * touching its drafts. Locks would not do: on many clusters one node does not see another's.
 * Thread-safe.
 */
final class PartialFiles {
  static final Duration TOUCH_INTERVAL = Duration.ofMinutes(1);

  /** Long enough for a job that is suspended overnight, and for clocks that are hours apart. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  /** On any other disk, the draft may be from a clone of this machine, which has its boot id. */
  private static final String LOCAL_DISKS =
      "ext[234]|xfs|btrfs|zfs|f2fs|tmpfs|overlay|vfat|exfat|ntfs3";

  private static final Pattern NAME =
      Pattern.compile("\\.despeckle-\\w+-(\\w+)-(\\d{1,18})-\\w+\\.part");
  private static final String MACHINE = machine();
  private static final long PROCESS = ProcessHandle.current().pid();
  private static final Set<Path> SWEPT = new HashSet<>();

  private PartialFiles() {}

  /** Returns a word that differs between containers, whatever their host names. */
  private static String machine() {
    try {
      String identity =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
              + Files.getOwner(Path.of("/proc/self")).getName();
      UUID digest = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8));
      return Long.toHexString(digest.getLeastSignificantBits());
    } catch (IOException e) {
      return random();
    }
  }

  private static String random() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Returns a new name for a draft of a file. */
  static String name(Path target) {
    String file = Integer.toHexString(String.valueOf(target.getFileName()).hashCode());
    return ".despeckle-" + file + "-" + MACHINE + "-" + PROCESS + "-" + random() + ".part";
  }

  /** Removes the drafts beside a file whose run has ended. A folder is listed only once. */
  static synchronized void sweep(Path target) {
    Path folder = target.toAbsolutePath().resolveSibling("");
    if (SWEPT.add(folder)) {
      removeDead(folder, diskType(folder));
    }
  }

  private static String diskType(Path folder) {
    try {
      return Files.getFileStore(folder).type();
    } catch (IOException e) {
      return "unknown";
    }
  }

  static void removeDead(Path folder, String diskType) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (isDead(entry, diskType)) {
          entry.toFile().delete();
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder may take files and not be listed.
    }
  }

  private static boolean isDead(Path entry, String diskType) {
    Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
    if (!name.matches()) {
      return false;
    }
    long process = Long.parseLong(name.group(2));
    // A restarted container may have the word and the process id of the run that was killed.
    if (name.group(1).equals(MACHINE) && process != PROCESS) {
      if (ProcessHandle.of(process).isPresent()) {
        return false;
      } else if (diskType.matches(LOCAL_DISKS)) {
        return true;
      }
    }
    try {
      return Files.getLastModifiedTime(entry).toInstant().isBefore(Instant.now().minus(ABANDONED));
    } catch (IOException e) {
      return false;
    }
  }
}
