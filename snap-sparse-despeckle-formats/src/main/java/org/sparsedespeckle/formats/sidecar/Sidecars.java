package org.sparsedespeckle.formats.sidecar;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.StoredBand;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.disk.Shell;
import org.sparsedespeckle.formats.labels.GeoTransform;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Placement;
import org.sparsedespeckle.formats.labels.Text;
import org.sparsedespeckle.formats.tiff.TiffFile;

/**
 * Adds to an image what the files beside it say, in GDAL's order of precedence. One that cannot be
 * used is named in a warning.
 */
public final class Sidecars implements Closeable {
  private static final int MAX_XML = 16 << 20;
  private static final int MAX_TEXT = 64 << 10;

  /** The bit of a mask's flags that makes it every band's. */
  private static final int PER_DATASET = 2;

  private static final List<String> UNREAD = List.of(".tab", ".prj", ".aux", ".imd", ".tfwx");

  private interface Reader {
    Contents add(Path path, Contents contents) throws BadSidecarException, IOException;
  }

  private final InputFile image;
  private final FolderListing neighbours;
  private final Scratch scratch;
  private final Consumer<String> notes;
  private @Nullable InputFile mask;

  public Sidecars(
      InputFile image, FolderListing neighbours, Scratch scratch, Consumer<String> notes) {
    this.image = image;
    this.neighbours = neighbours;
    this.scratch = scratch;
    this.notes = notes;
  }

  public Contents complete(Contents own) {
    Contents contents = first(afterStem(worldEndings()), own, this::world);
    contents = first(afterStem(List.of(".rpb", "_rpc.txt", ".rpc")), contents, Sidecars::rpc);
    contents = first(afterName(".aux.xml"), contents, this::auxXml);
    if (contents.masks().isEmpty()) {
      contents = first(afterName(".msk"), contents, this::mask);
    }
    for (Path path :
        Stream.concat(afterStem(UNREAD).stream(), afterName(".aux").stream()).distinct().toList()) {
      boolean system = path.toString().toLowerCase(Locale.ROOT).endsWith(".prj");
      if (!system) {
        warn(path, "is not read. To use what it holds, first run " + image.gdalCommand());
      } else if (contents.labels().system().isUnknown()) {
        warn(
            path,
            "is not read. To use it, first run gdal_translate -a_srs "
                + Shell.word(path)
                + " "
                + Shell.word(image.path())
                + " placed.tif");
      }
    }
    return contents;
  }

  /** Returns {@code .tfw} and {@code .tifw} for a {@code .tif}, and so on, then {@code .wld}. */
  private List<String> worldEndings() {
    String name = String.valueOf(image.path().getFileName()).toLowerCase(Locale.ROOT);
    Matcher extension = Pattern.compile("\\.(\\w)\\w{0,3}(\\w)$").matcher(name);
    if (!extension.find()) {
      return List.of(".wld");
    }
    String shortened = "." + extension.group(1) + extension.group(2) + "w";
    return shortened.equals(".jgw")
        ? List.of(shortened, extension.group() + "w", ".jpw", ".wld")
        : List.of(shortened, extension.group() + "w", ".wld");
  }

  private List<Path> afterStem(List<String> endings) {
    return endings.stream()
        .flatMap(ending -> neighbours.afterStem(image.path(), ending).stream())
        .toList();
  }

  private List<Path> afterName(String ending) {
    return neighbours.afterName(image.path(), ending).stream().toList();
  }

  /** Adds the first of some files that can be read. */
  private Contents first(List<Path> paths, Contents contents, Reader reader) {
    for (Path path : paths) {
      try {
        return reader.add(path, contents);
      } catch (BadSidecarException e) {
        warn(path, "is not read (" + e.getMessage() + "): correct it or remove it.");
      } catch (IOException e) {
        warn(path, "is not read (" + OutputFile.reason(e) + "): check its permissions.");
      }
    }
    return contents;
  }

  private void warn(Path path, String text) {
    notes.accept("Warning: " + path.getFileName() + " " + text);
  }

  private static String text(Path path, int limit) throws IOException, BadSidecarException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadSidecarException("it is longer than " + (limit >> 10) + " kB");
      }
      // DOS ends a text with Ctrl-Z.
      return Text.decode(bytes).replace('\u001a', ' ');
    }
  }

  private Contents world(Path path, Contents contents) throws IOException, BadSidecarException {
    GeoTransform stated = WorldFile.parse(text(path, MAX_TEXT));
    Placement placement = new Placement(contents.labels().tags());
    Optional<GeoTransform> own = placement.transform();
    if (own.isEmpty()) {
      return contents.with(contents.labels().with(placement.with(stated)));
    } else if (Math.hypot(own.get().column(stated), own.get().row(stated)) > 0.01) {
      warn(path, "differs from the image's own georeferencing, which is used, as in GDAL.");
    }
    return contents;
  }

  private static Contents rpc(Path path, Contents contents)
      throws IOException, BadSidecarException {
    double[] coefficients = RpcFile.parse(text(path, MAX_TEXT));
    Labels labels = contents.labels();
    return contents.with(labels.with(new Placement(labels.tags()).withRpc(coefficients)));
  }

  private Contents auxXml(Path path, Contents contents) throws IOException, BadSidecarException {
    Set<String> unread = new LinkedHashSet<>();
    Labels labels = AuxXml.read(text(path, MAX_XML), contents.labels(), unread::add);
    if (!unread.isEmpty()) {
      warn(path, "has parts that the output will lack: " + String.join(", ", unread) + ".");
    }
    return contents.with(labels);
  }

  private Contents mask(Path path, Contents contents) throws IOException, BadSidecarException {
    InputFile file = new InputFile(path);
    mask = file;
    Contents read;
    try {
      if (!TiffFile.recognises(file)) {
        throw new BadSidecarException("it is not a TIFF");
      }
      read = TiffFile.read(file, scratch, note -> {});
    } catch (BadInputException e) {
      throw new BadSidecarException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
    }
    StoredBand first = read.bands().get(0);
    String flags = read.labels().image().domain("").getOrDefault("INTERNAL_MASK_FLAGS_1", "");
    if (first.width() != contents.bands().get(0).width()
        || first.height() != contents.bands().get(0).height()) {
      throw new BadSidecarException("it has another size than the image");
    } else if (!flags.matches("\\d{1,2}")) {
      throw new BadSidecarException("it lacks the item INTERNAL_MASK_FLAGS_1, which marks a mask");
    }
    boolean shared =
        (Integer.parseInt(flags) & PER_DATASET) != 0
            || read.bands().size() < contents.bands().size();
    return new Contents(
        contents.bands(),
        shared ? List.of(first) : read.bands(),
        contents.labels(),
        contents.memory() + read.memory());
  }

  @Override
  public void close() throws IOException {
    if (mask != null) {
      mask.close();
    }
  }
}
