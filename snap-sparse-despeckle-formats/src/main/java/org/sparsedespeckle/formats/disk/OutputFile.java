package org.sparsedespeckle.formats.disk;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.sparsedespeckle.core.BadInputException;

/**
 * A file that appears under its name only when it is complete. Until then it is a hidden draft in
 * the same folder, which a failure or Ctrl-C removes, or after a kill a later run.
 *
 * <pre>{@code
 * try (OutputFile file = OutputFile.create(target, overwrite, input)) {
 *   Files.writeString(file.path(), page);
 *   file.commit();
 * }
 * }</pre>
 */
public final class OutputFile implements Closeable {
  /** The files that are not yet committed or closed. Also the lock for making and moving them. */
  private static final Set<OutputFile> OPEN = new LinkedHashSet<>();

  private static final String HELD = " is read-only or open in another program, such as QGIS";

  private static volatile boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(OutputFile::abandonAll));
    Thread toucher = new Thread(OutputFile::keepTouching, "despeckle-drafts");
    toucher.setDaemon(true);
    toucher.start();
  }

  private final Path name;
  private final Path target;
  private final Path draft;
  private final boolean overwrite;
  private final Predicate<Path> held;

  private OutputFile(Path name, Path target, boolean overwrite, Predicate<Path> held) {
    this.held = held;
    this.name = name;
    this.target = target;
    this.overwrite = overwrite;
    draft = target.resolveSibling(PartialFiles.name(target));
  }

  /**
   * Makes an empty draft beside the target.
   *
   * @param inputs files that must never be replaced
   * @throws BadInputException if the target is an input, exists without {@code overwrite}, or
   *     cannot be written
   */
  public static OutputFile create(Path target, boolean overwrite, Path... inputs)
      throws IOException {
    return create(target, overwrite, OutputFile::isHeld, inputs);
  }

  /** Windows replaces no file that is open or read-only, and renames none that is open. */
  private static boolean isHeld(Path path) {
    File file = path.toFile();
    return Shell.current() == Shell.CMD
        && file.exists()
        && !(file.canWrite() && file.renameTo(file));
  }

  static OutputFile create(Path target, boolean overwrite, Predicate<Path> held, Path... inputs)
      throws IOException {
    check(target, overwrite, inputs);
    // Replacing a link means replacing the file that it leads to.
    Path real = Files.exists(target) ? target.toRealPath() : target;
    if (held.test(real)) {
      throw new BadInputException(
          target + HELD + ": close it there, or give the output another name.");
    }
    OutputFile file = new OutputFile(target, real, overwrite, held);
    Path folder = real.toAbsolutePath().getParent();
    PartialFiles.sweep(real);
    synchronized (OPEN) {
      if (stopping) {
        throw new IOException("Interrupted.");
      }
      try {
        Files.createFile(file.draft);
      } catch (NoSuchFileException e) {
        throw new BadInputException("The folder " + folder + " does not exist: make it first.", e);
      } catch (FileSystemException e) {
        throw new BadInputException(
            "Cannot write in " + folder + " (" + reason(e) + "): choose another folder.", e);
      }
      OPEN.add(file);
    }
    return file;
  }

  /**
   * Checks that a folder takes files.
   *
   * @throws BadInputException if it does not
   */
  public static void checkFolder(Path folder) throws IOException {
    create(folder.resolve(PartialFiles.name(folder)), false).close();
  }

  private static void check(Path target, boolean overwrite, Path... inputs) throws IOException {
    if (Files.isDirectory(target)) {
      throw new BadInputException(
          target.toAbsolutePath() + " is a folder: name the file to write.");
    } else if (Files.exists(target)) {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(input, target)) {
          throw new BadInputException(target + " is the input: give the output another name.");
        }
      }
      if (!Files.isRegularFile(target)) {
        throw new BadInputException(target + " is a pipe or a device: name a file to write.");
      }
    }
    try {
      Files.getLastModifiedTime(target, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return;
    } catch (FileSystemException e) {
      throw new BadInputException(
          "Cannot write " + target + " (" + reason(e) + "): choose another name.", e);
    }
    if (!overwrite) {
      throw new BadInputException(target + " exists: add --overwrite to replace it.");
    }
  }

  /** Returns whether the process is ending on a signal, which makes later failures no news. */
  public static boolean interrupted() {
    return stopping;
  }

  /** Returns where to write. */
  public Path path() {
    return draft;
  }

  /**
   * Writes the rest of a buffer through a channel to the draft.
   *
   * @throws UncheckedIOException if the disk is full or fails
   */
  public void write(FileChannel channel, ByteBuffer bytes, long position) {
    try {
      for (long at = position; bytes.hasRemaining(); ) {
        at += channel.write(bytes, at);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(failure(e));
    }
  }

  /** Gives the draft its final name. */
  public void commit() throws IOException {
    synchronized (OPEN) {
      try {
        if (overwrite) {
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          moveUnlessTaken();
        }
      } catch (FileAlreadyExistsException e) {
        throw new BadInputException(name + " has appeared: add --overwrite to replace it.", e);
      } catch (IOException e) {
        throw held.test(target) ? setAside(e) : failure(e);
      }
      OPEN.remove(this);
    }
  }

  /** A move looks first and then renames, so of two runs at once both could succeed. */
  private void moveUnlessTaken() throws IOException {
    try {
      Files.createLink(target, draft);
    } catch (IOException | UnsupportedOperationException e) {
      // Either the disk has no links, or the move fails for the same reason.
      Files.move(draft, target);
    }
    Files.deleteIfExists(draft);
  }

  /** Saves the work when the target was opened while it went on. */
  private IOException setAside(IOException cause) throws IOException {
    Path folder = target.toAbsolutePath().resolveSibling("");
    Path aside = Files.createTempFile(folder, "new-", "-" + target.getFileName());
    Files.move(draft, aside, StandardCopyOption.ATOMIC_MOVE);
    return new IOException(
        name + HELD + ": close it there, and replace it with " + aside + ".", cause);
  }

  /** Removes the draft unless it was committed. */
  @Override
  public void close() throws IOException {
    synchronized (OPEN) {
      OPEN.remove(this);
      Files.deleteIfExists(draft);
    }
  }

  private static void keepTouching() {
    while (!stopping) {
      LockSupport.parkNanos(PartialFiles.TOUCH_INTERVAL.toNanos());
      touchAll();
    }
  }

  /** Shows other machines that the drafts are in use, though hours may pass between writes. */
  static void touchAll() {
    synchronized (OPEN) {
      OPEN.forEach(file -> file.draft.toFile().setLastModified(System.currentTimeMillis()));
    }
  }

  private static void abandonAll() {
    synchronized (OPEN) {
      stopping = true;
      for (OutputFile file : OPEN) {
        String left = file.draft.toFile().delete() ? "" : " Remove " + file.draft + ".";
        System.err.println("\ndespeckle: Interrupted: " + file.name + " was not written." + left);
      }
    }
  }

  /** Fails now, not after hours of work, if the disk plainly cannot take so many bytes. */
  public void checkRoom(long bytes) throws IOException {
    File disk = draft.toFile();
    long free = disk.getUsableSpace();
    if (disk.getTotalSpace() > 0 && free < bytes) {
      String sizes = " needs " + megabytes(bytes) + " and its disk has " + free / 1_000_000 + " MB";
      throw new IOException(name + sizes + " free: make room, or write to another disk.");
    }
  }

  public IOException failure(IOException cause) {
    return new IOException(
        "Cannot write " + name + " (" + reason(cause) + "): make room, or write elsewhere.", cause);
  }

  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (cause instanceof NoSuchFileException) {
      return "No such file or folder";
    }
    return String.valueOf(
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
  }

  static String megabytes(long bytes) {
    return (bytes + 999_999) / 1_000_000 + " MB";
  }
}
