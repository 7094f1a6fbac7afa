package org.sparsedespeckle.cli.bands;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.formats.write.OutputBand;

/** One band of an output: its labels and its pixels. Thread-safe. */
public final class BandOutput {
  /** The further heap that the writer takes for one of its tiles in float64. */
  private static final long EXACT_MEMORY = 1 << 20;

  private final OutputBand description;
  private final Function<Region, float[]> pixels;
  private final IntToLongFunction memory;
  private final Optional<MatrixJob> matrix;

  BandOutput(
      OutputBand description,
      Function<Region, float[]> pixels,
      IntToLongFunction memory,
      Optional<MatrixJob> matrix) {
    this.description = description;
    this.pixels = pixels;
    this.memory = memory;
    this.matrix = matrix;
  }

  static BandOutput copied(OutputBand description) {
    long exact = description.isWide() ? EXACT_MEMORY : 0;
    return new BandOutput(
        description,
        description.source()::read,
        side -> (long) Float.BYTES * side * side + exact,
        Optional.empty());
  }

  public OutputBand description() {
    return description;
  }

  /** Returns the matrix of which this is an element. */
  public Optional<MatrixJob> matrix() {
    return matrix;
  }

  /** Returns the samples of a region, with NaN for no-data. */
  public float[] read(Region region) {
    return pixels.apply(region);
  }

  /** Returns an upper bound on the heap, in bytes, that reading a square tile needs. */
  public long workingMemory(int side) {
    return memory.applyAsLong(side);
  }
}
