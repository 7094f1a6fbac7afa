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
  }

  public OutputFile file() {
    return file;
  }

  public ImageFile source() {
    return source;
  }

  /**
   * Gives the image its name.
   *
   * @param notes told of the files that lie beside it
   */
  public void commit(Consumer<String> notes) throws IOException {
    Path aux = Path.of(path + AUX_XML);
    List<Xml> beside = source.labels().beside();
    if (!beside.isEmpty()) {
      // It comes first, so that an image which has its name is complete.
      try (OutputFile sidecar = OutputFile.create(aux, overwrite, source.path())) {
        Files.writeString(sidecar.path(), new Xml("PAMDataset", Map.of(), "", beside).markup());
        sidecar.commit();
      }
      notes.accept(
          "Some georeferencing does not fit into a GeoTIFF, and is in "
              + aux.getFileName()
              + ": keep the two together.");
    }
    file.commit();
    for (Path old : leftovers()) {
      // Where letter case does not count, two of the names are one file.
      if (!Files.exists(old)
          || Files.isSameFile(old, source.path())
          || (!beside.isEmpty() && Files.isSameFile(old, aux))) {
        continue;
      } else if (!overwrite || !old.toFile().delete()) {
        notes.accept(
            "Warning: " + old + " is older than the output, and GDAL will use it: remove it.");
      }
    }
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
        .filter(Files::isRegularFile)
        .toList();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
