package org.sparsedespeckle.cli.batch;

import java.nio.file.Path;

/**
 * A file to filter.
 *
 * @param x the column of its stack's grid at which the image starts
 * @param y the row at which it starts
 */
public record Job(Path input, Path output, int x, int y) {
  public Job(Path input, Path output) {
    this(input, output, 0, 0);
  }

  /** Returns a measure of the work that is known without opening the file. */
  public long weight() {
    return Math.max(input.toFile().length(), 1);
  }
}
