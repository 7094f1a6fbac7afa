package org.sparsedespeckle.formats.write;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.disk.Scratch;

/** A result in the making. Closing it removes all that was not committed. */
public interface OutputTarget extends Closeable {
  /** Takes the pixels. */
  interface Writer {
    /**
     * Writes the row-major samples of a region, with NaN for no-data. Threads may write regions
     * that do not overlap at the same time.
     */
    void write(int band, Region region, float[] samples);

    /**
     * Gives the result its name, once all pixels are written.
     *
     * @param notes told of the files that lie beside it
     */
    void commit(int threads, Consumer<String> notes) throws IOException;
  }

  /**
   * Fails if the disk plainly cannot take these bands besides the bytes of other outputs.
   *
   * @return the bytes of both
   */
  long reserve(List<OutputBand> bands, long others) throws IOException;

  /** Starts the files. It takes over the scratch space. */
  Writer start(List<OutputBand> bands, Scratch scratch) throws IOException;
}
