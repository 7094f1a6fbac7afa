package org.sparsedespeckle.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sparsedespeckle.cli.io.band.Band;
import org.sparsedespeckle.cli.io.band.Contents;
import org.sparsedespeckle.cli.io.band.Interpretation;
import org.sparsedespeckle.cli.io.band.NoDataColour;
import org.sparsedespeckle.cli.io.disk.InputFile;
import org.sparsedespeckle.cli.io.disk.Scratch;
import org.sparsedespeckle.cli.io.labels.Labels;
import org.sparsedespeckle.cli.io.sidecar.FolderListing;
import org.sparsedespeckle.cli.io.sidecar.Sidecars;
import org.sparsedespeckle.cli.io.tiff.TiffFile;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;

/** An image file that is open for reading. It has at least one band, and all have one size. */
public final class ImageFile implements Closeable {
  private static final Pattern PRODUCT = Pattern.compile("(?s).*\\.(safe|zip|dim)");

  private final InputFile file;
  private final Scratch scratch;
  private final Contents contents;
  private final Sidecars sidecars;
  private final Interpretation interpretation;
  private final List<String> notes;

  private ImageFile(InputFile file, Scratch scratch, FolderListing neighbours) throws IOException {
    this.file = file;
    this.scratch = scratch;
    notes = new ArrayList<>();
    sidecars = new Sidecars(file, neighbours, scratch, notes::add);
    try {
      contents = sidecars.complete(read());
      interpretation = Interpretation.of(file, contents, notes::add);
    } catch (RuntimeException | OutOfMemoryError e) {
      close();
      throw e;
    }
  }

  private ImageFile(ImageFile whole, Region canvas) {
    file = whole.file;
    scratch = whole.scratch;
    notes = whole.notes;
    sidecars = whole.sidecars;
    contents = whole.contents;
    List<Band> placed = whole.bands().stream().map(band -> band.placed(canvas)).toList();
    interpretation = new Interpretation(placed, whole.noDataColour());
  }

  /** Opens a file, with the system's temporary folder for scratch space. */
  public static ImageFile open(Path path) throws IOException {
    return open(path, Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * Opens a TIFF, PNG or JPEG. Damage among a TIFF's pixels shows when they are read.
   *
   * @param scratchFolder where a large compressed TIFF is unpacked while it is open
   * @throws BadInputException if the file is missing, damaged or of another kind
   */
  public static ImageFile open(Path path, Path scratchFolder) throws IOException {
    return open(path, new Scratch(scratchFolder, 1), FolderListing.of(path));
  }

  /** Opens one of many files. It takes over the scratch space. */
  public static ImageFile open(Path path, Scratch scratch, FolderListing neighbours)
      throws IOException {
    checkName(path);
    try {
      return new ImageFile(new InputFile(path), scratch, neighbours);
    } catch (AccessDeniedException e) {
      throw new BadInputException("Cannot read " + path + ": check its permissions.", e);
    }
  }

  /** Returns whether a name is that of a product which only SNAP reads. */
  public static boolean isProduct(String name) {
    return PRODUCT.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  /**
   * Returns a view whose bands show a region that may reach beyond the image. It is open while this
   * is.
   */
  public ImageFile placed(Region canvas) {
    return new ImageFile(this, canvas);
  }

  private static void checkName(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (isProduct(name)) {
      throw new BadInputException(
          path + " is a product that SNAP reads: run " + InputFile.gptCommand(path));
    } else if (Files.notExists(path)) {
      throw new BadInputException(path + " does not exist: check the name.");
    } else if (Files.isDirectory(path)) {
      throw new BadInputException(
          path.toAbsolutePath()
              + " is a folder: name one image file, or give filter --output-dir.");
    } else if (!Files.exists(path)) {
      throw new BadInputException("Cannot reach " + path + ": check its folders' permissions.");
    } else if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a pipe or a device: save the image to a file.");
    }
  }

  private Contents read() {
    String magic = file.magic();
    if (TiffFile.recognises(file)) {
      return TiffFile.read(file, scratch, notes::add);
    } else if (magic.equals("89504e47")) {
      return PictureFile.read(file, "png", notes::add);
    } else if (magic.startsWith("ffd8ff")) {
      return PictureFile.read(file, "jpeg", notes::add);
    }
    throw new BadInputException(
        file.path()
            + " is not a TIFF, PNG or JPEG: convert it with gdal_translate, or in SNAP run "
            + InputFile.gptCommand(file.path()));
  }

  public int width() {
    return bands().get(0).width();
  }

  public int height() {
    return bands().get(0).height();
  }

  public List<Band> bands() {
    return interpretation.bands();
  }

  public Path path() {
    return file.path();
  }

  /** Returns the metadata items of the image as a whole, in the default domain. */
  public Map<String, String> items() {
    return labels().image().domain("");
  }

  public Optional<NoDataColour> noDataColour() {
    return interpretation.noDataColour();
  }

  /** Returns sentences for the user on what the file holds and was not read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns an upper bound on the heap, in bytes, that stays in use while the file is open. */
  public long memory() {
    return contents.memory() + scratch.memory();
  }

  public Labels labels() {
    return contents.labels();
  }

  @Override
  public void close() throws IOException {
    try (file;
        sidecars) {
      scratch.close();
    }
  }
}
