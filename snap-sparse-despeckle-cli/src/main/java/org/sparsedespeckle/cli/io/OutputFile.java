package org.sparsedespeckle.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.sparsedespeckle.core.BadInputException;

/**
 * A file that appears under its name only when it is complete.
 *
 * <pre>{@code
 * try (OutputFile file = OutputFile.create(target, overwrite, input)) {
 *   Files.writeString(file.path(), page);
 *   file.commit();
 * }
 * }</pre>
 */
public final class OutputFile implements Closeable {
  private final Path target;
  private final Path draft;

  private OutputFile(Path target, Path draft) {
    this.target = target;
    this.draft = draft;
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
    if (Files.exists(target)) {
      for (Path input : inputs) {
        if (Files.isSameFile(input, target)) {
          throw new BadInputException(target + " is the input: give the output another name.");
        }
      }
      if (!overwrite) {
        throw new BadInputException(target + " exists: add --overwrite to replace it.");
      }
    }
    String name = ".despeckle-" + Long.toHexString(System.nanoTime()) + ".part";
    return new OutputFile(target, Files.createFile(target.resolveSibling(name)));
  }

  /** Returns where to write. */
  public Path path() {
    return draft;
  }

  /** Gives the draft its final name. */
  public void commit() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the draft unless it was committed. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
