package org.sparsedespeckle.cli.io.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.io.ImageFile;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.cli.io.labels.Xml;

/**
 * A GeoTIFF that takes the place of any older one, together with the files beside that, which GDAL
 * would show in place of the new pixels.
 */
public final class OutputImage implements Closeable {
  private static final String AUX_XML = ".aux.xml";
  private static final List<String> LEFTOVERS =
      List.of(AUX_XML, ".ovr", ".msk", ".aux", ".msk.ovr", ".ovr.aux.xml", ".msk.aux.xml");

  private final Path path;
  private final boolean overwrite;
  private final ImageFile source;
  private final OutputFile file;

  /** For the georeferencing that no tag can hold. */
  private final @Nullable OutputFile sidecar;

  /**
   * Makes the draft.
   *
   * @throws BadInputException if the path is the source's, is taken, or cannot be written
   */
  public OutputImage(Path path, boolean overwrite, ImageFile source) throws IOException {
    this.path = path;
    this.overwrite = overwrite;
    this.source = source;
    file = OutputFile.create(path, overwrite, source.path());
    try {
      sidecar =
          source.labels().beside().isEmpty()
              ? null
              : OutputFile.create(aux(), overwrite, source.path());
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private Path aux() {
    return Path.of(path + AUX_XML);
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
      Xml root = new Xml("PAMDataset", Map.of(), "", source.labels().beside());
      Files.writeString(sidecar.path(), root.markup());
      // It comes first, so that an image which has its name is complete.
      sidecar.commit();
      notes.accept(
          "Some georeferencing does not fit into a GeoTIFF, and is in "
              + aux().getFileName()
              + ": keep the two together.");
    }
    file.commit();
    for (Path old : leftovers()) {
      if (isStale(old) && !(overwrite && old.toFile().delete())) {
        notes.accept(
            "Warning: " + old + " is older than the output, and GDAL will use it: remove it.");
      }
    }
  }

  private boolean isStale(Path other) throws IOException {
    return Files.isRegularFile(other)
        && !Files.isSameFile(other, source.path())
        && !(sidecar != null && Files.isSameFile(other, aux()));
  }

  private List<Path> leftovers() throws IOException {
    return Stream.of(path, Files.isSymbolicLink(path) ? path.toRealPath() : path)
        .flatMap(
            image ->
                LEFTOVERS.stream()
                    .flatMap(
                        ending ->
                            Stream.of(image + ending, image + ending.toUpperCase(Locale.ROOT))))
        .map(Path::of)
        .distinct()
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (sidecar) {
      file.close();
    }
  }
}
