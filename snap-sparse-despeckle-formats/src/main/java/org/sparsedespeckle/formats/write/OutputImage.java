package org.sparsedespeckle.formats.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Resources;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.labels.Xml;

/** A GeoTIFF that takes the place of any older one, together with the files beside that. */
public final class OutputImage implements OutputTarget {
  /** Which older files may go. */
  public enum Replace {
    NOTHING,
    IMAGE,
    IMAGE_AND_SIDECARS
  }

  private final Path path;
  private final boolean replaceSidecars;
  private final ImageFile source;
  private final Packing packing;
  private final OutputFile file;
  private final Deque<Closeable> writing = new ArrayDeque<>();

  /** For the georeferencing that no tag can hold, unless an earlier run has left just that. */
  private final @Nullable OutputFile sidecar;

  /**
   * Makes the draft.
   *
   * @throws BadInputException if the path is the source's, is taken, or cannot be written
   */
  public OutputImage(Path path, Replace replace, ImageFile source, Packing packing)
      throws IOException {
    this.path = path;
    this.source = source;
    this.packing = packing;
    Path[] inputs = ImageFile.filesOf(source);
    replaceSidecars = replace == Replace.IMAGE_AND_SIDECARS;
    file = OutputFile.create(path, replace != Replace.NOTHING, inputs);
    try {
      sidecar = needsAux() && !hasAux() ? draftAux(inputs) : null;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private @Nullable OutputFile draftAux(Path... inputs) throws IOException {
    try {
      return OutputFile.create(aux(), replaceSidecars, inputs);
    } catch (BadInputException taken) {
      if (!hasAux()) {
        throw taken;
      }
      return null;
    }
  }

  private Path aux() {
    return Path.of(path + ".aux.xml");
  }

  private byte[] auxBytes() {
    return new Xml("PAMDataset", Map.of(), "", source.labels().beside()).markup().getBytes(UTF_8);
  }

  private boolean needsAux() {
    return !source.labels().beside().isEmpty();
  }

  private boolean hasAux() throws IOException {
    byte[] wanted = auxBytes();
    return Files.isRegularFile(aux())
        && Files.size(aux()) == wanted.length
        && Arrays.equals(Files.readAllBytes(aux()), wanted);
  }

  @Override
  public long reserve(List<OutputBand> bands, long others) throws IOException {
    long bytes = others + GeoTiffWriter.room(source, bands, packing);
    file.checkRoom(bytes);
    return bytes;
  }

  @Override
  public Writer start(List<OutputBand> bands, Scratch scratch) throws IOException {
    writing.push(scratch);
    GeoTiffWriter tiff = GeoTiffWriter.like(file, source, bands, packing, scratch);
    writing.push(tiff);
    return new Writer() {
      @Override
      public void write(int band, Region region, float[] samples) {
        tiff.write(band, region, samples);
      }

      @Override
      public void commit(int threads, Consumer<String> notes) throws IOException {
        tiff.finish(threads);
        Resources.close(writing);
        name(notes);
      }
    };
  }

  private void commitAux(OutputFile draft) throws IOException {
    try {
      draft.commit();
    } catch (BadInputException taken) {
      // Another run on the same input may have named its own meanwhile.
      if (!hasAux()) {
        throw taken;
      }
    }
  }

  private void name(Consumer<String> notes) throws IOException {
    if (sidecar != null) {
      Files.write(sidecar.path(), auxBytes());
      // It comes first, so that an image which has its name is complete.
      commitAux(sidecar);
    }
    file.commit();
    StaleSidecars leftovers = new StaleSidecars(source.path(), replaceSidecars, notes);
    if (needsAux()) {
      leftovers.keep(aux());
      leftovers.keep(aux().toRealPath());
      notes.accept(
          "Some georeferencing does not fit into a GeoTIFF, and is in "
              + aux().getFileName()
              + ": keep the two together.");
    }
    leftovers.clear(path);
    if (Files.isSymbolicLink(path)) {
      leftovers.clear(path.toRealPath());
    }
  }

  @Override
  public void close() throws IOException {
    try (sidecar;
        file) {
      Resources.close(writing);
    }
  }
}
