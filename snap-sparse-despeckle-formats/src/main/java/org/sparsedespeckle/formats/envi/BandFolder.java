package org.sparsedespeckle.formats.envi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.StoredBand;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Resources;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/**
 * A folder with a raw file for each band, open for reading: PolSARpro's, or SNAP's {@code .data}.
 */
public final class BandFolder implements Closeable {
  private final List<InputFile> open = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final List<StoredBand> bands = new ArrayList<>();
  private final List<Metadata> labels = new ArrayList<>();
  private final Consumer<String> notes;
  private final Contents contents;

  /**
   * Reads the headers.
   *
   * @param notes told what the folder holds and is not read
   */
  public BandFolder(Path folder, Consumer<String> notes) throws IOException {
    this.notes = notes;
    try {
      contents = PolsarFolder.isOne(folder) ? read(new PolsarFolder(folder)) : readSnap(folder);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  public static boolean isOne(Path path) {
    return PolsarFolder.isOne(path)
        || (path.toAbsolutePath().normalize().toString().endsWith(".data")
            && !list(path, ".*\\.img").isEmpty());
  }

  /** Returns the files whose names match, with each real part before its imaginary one. */
  static List<Path> list(Path folder, String names) {
    String[] all = folder.toFile().list();
    return Stream.of(all == null ? new String[0] : all)
        .filter(name -> !name.startsWith(".") && name.matches(names))
        .sorted(Comparator.comparing(name -> name.replace("_real", "_0")))
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .toList();
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  private Contents read(PolsarFolder folder) throws IOException {
    List<Contents> read = new ArrayList<>();
    for (Path path : folder.samples()) {
      read.add(add(PolsarFolder.bandName(path), open(path, folder.header(path))));
    }
    List<StoredBand> masks = List.of();
    if (folder.mask().isPresent()) {
      masks = open(folder.mask().get(), folder.header(folder.mask().get())).bands();
    }
    files.add(folder.config());
    return joined(read.get(0), masks);
  }

  private Contents readSnap(Path folder) throws IOException {
    List<Contents> read = new ArrayList<>();
    for (Path path : list(folder, ".*\\.img")) {
      Path header =
          EnviHeader.beside(path)
              .orElseThrow(
                  () -> new BadInputException(path + " has no .hdr: copy the folder again."));
      read.add(add(stem(path), open(path, EnviHeader.read(header))));
    }
    notes.accept(
        "The no-data values and tie points in the .dim are not read. To keep them, run "
            + InputFile.gptCommand(
                Path.of(
                    folder.toAbsolutePath().normalize().toString().replaceFirst("data$", "dim"))));
    return joined(read.get(0), List.of());
  }

  private Contents open(Path path, EnviHeader header) throws IOException {
    InputFile file = new InputFile(path);
    open.add(file);
    files.addAll(List.of(path, header.path()));
    file.checkSize(1, 1, open.size());
    Contents one = EnviFile.read(file, header, notes);
    StoredBand band = one.bands().get(0);
    StoredBand first = bands.isEmpty() ? band : bands.get(0);
    if (one.bands().size() > 1
        || band.width() != first.width()
        || band.height() != first.height()) {
      throw new BadInputException(
          path + " is not one band of the same size as the others: name one file of the folder.");
    }
    return one;
  }

  private Contents add(String name, Contents one) {
    bands.add(one.bands().get(0));
    labels.add(one.labels().bands().get(0).with(Role.DESCRIPTION, name));
    return one;
  }

  private Contents joined(Contents first, List<StoredBand> masks) {
    Labels own = first.labels();
    return new Contents(
        bands, masks, new Labels(own.tags(), own.image(), labels, own.palette(), own.beside()), 0);
  }

  public Contents contents() {
    return contents;
  }

  public InputFile first() {
    return open.get(0);
  }

  /** Returns every file that is read. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  @Override
  public void close() throws IOException {
    Resources.close(open);
  }
}
