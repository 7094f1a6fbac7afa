package org.sparsedespeckle.cli.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.cli.io.labels.Xml;

/** A GeoTIFF that takes the place of any older one, together with the files beside that. */
public final class OutputImage implements Closeable {
  /** Which older files may go. */
  public enum Replace {
    NOTHING,
    IMAGE,
    IMAGE_AND_SIDECARS
  }

  private final Path path;
  private final boolean replaceSidecars;
  private final ImageFile source;
  private final OutputFile file;

  /** For the georeferencing that no tag can hold, unless an earlier run has left just that. */
  private final @Nullable OutputFile sidecar;

  /**
   * Makes the draft.
   *
   * @throws BadInputException if the path is the source's, is taken, or cannot be written
   */
  public OutputImage(Path path, Replace replace, ImageFile source) throws IOException {
    this.path = path;
    this.source = source;
    replaceSidecars = replace == Replace.IMAGE_AND_SIDECARS;
    file = OutputFile.create(path, replace != Replace.NOTHING, source.path());
    try {
      sidecar =
          needsAux() && !hasAux() ? OutputFile.create(aux(), replaceSidecars, source.path()) : null;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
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

  public OutputFile file() {
    return file;
  }

  /**
   * Gives the image its name.
   *
   * @param notes told of the files that lie beside it
   */
  public void commit(Consumer<String> notes) throws IOException {
    if (sidecar != null) {
      Files.write(sidecar.path(), auxBytes());
      // It comes first, so that an image which has its name is complete.
      sidecar.commit();
    }
    file.commit();
    Leftovers leftovers = new Leftovers(source.path(), replaceSidecars, notes);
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
    try (sidecar) {
      file.close();
    }
  }
}
