package org.sparsedespeckle.cli.batch;

import java.nio.file.Path;
import org.sparsedespeckle.formats.envi.PolsarFolder;

/**
 * A file to filter.
 *
 * @param x the column of its stack's grid at which the image starts
 * @param y the row at which it starts
 */
public record FileJob(Path input, Path output, int x, int y) {
  public FileJob(Path input, Path output) {
    this(input, output, 0, 0);
  }

  /** Returns whether the output is a folder of PolSARpro's, like the input, and no GeoTIFF. */
  public boolean writesFolder() {
    return !output.toString().matches("(?is).*\\.g?tiff?") && PolsarFolder.isOne(input);
  }

  /** Returns a measure of the work that is known without opening the file. */
  public long weight() {
    return Math.max(input.toFile().length(), 1);
  }
}
