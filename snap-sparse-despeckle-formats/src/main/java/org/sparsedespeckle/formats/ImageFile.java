package org.sparsedespeckle.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.band.Contents;
import org.sparsedespeckle.formats.band.Interpretation;
import org.sparsedespeckle.formats.band.NoDataColour;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Resources;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.envi.BandFolder;
import org.sparsedespeckle.formats.envi.EnviFile;
import org.sparsedespeckle.formats.envi.EnviHeader;
import org.sparsedespeckle.formats.labels.Labels;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.sidecar.FolderListing;
import org.sparsedespeckle.formats.sidecar.Sidecars;
import org.sparsedespeckle.formats.tiff.TiffFile;

/** An image that is open for reading: a file, or a folder of bands. All its bands have one size. */
public final class ImageFile implements Closeable {
  private static final Pattern PRODUCT = Pattern.compile("(?s).*\\.(safe|zip|dim)");

  private final Path path;
  private final List<Path> files = new ArrayList<>();
  private final Deque<Closeable> open = new ArrayDeque<>();
  private final Scratch scratch;
  private final Contents contents;
  private final Interpretation interpretation;
  private final Set<String> notes = new LinkedHashSet<>();

  private ImageFile(Path path, Scratch scratch, FolderListing neighbours) throws IOException {
    this.path = path;
    this.scratch = own(scratch);
    try {
      InputFile file;
      if (Files.isDirectory(path)) {
        BandFolder folder = own(new BandFolder(path, notes::add));
        file = folder.first();
        files.addAll(folder.files());
        contents = folder.contents();
      } else {
        file = own(new InputFile(path));
        files.add(path);
        contents = read(file, own(new Sidecars(file, neighbours, scratch, notes::add)));
      }
      interpretation = Interpretation.of(file, contents, notes::add);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      close();
      throw e;
    }
  }

  private ImageFile(ImageFile whole, Region canvas) {
    path = whole.path;
    files.addAll(whole.files);
    scratch = whole.scratch;
    notes.addAll(whole.notes);
    contents = whole.contents;
    List<Band> placed = whole.bands().stream().map(band -> band.placed(canvas)).toList();
    interpretation = new Interpretation(placed, whole.noDataColour());
  }

  private <T extends Closeable> T own(T resource) {
    open.push(resource);
    return resource;
  }

  /** Opens a file, with the system's temporary folder for scratch space. */
  public static ImageFile open(Path path) throws IOException {
    return open(path, Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * Opens a TIFF, PNG, JPEG or ENVI file, or a {@link BandFolder}. Damage among a TIFF's pixels
   * shows when they are read.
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
      return new ImageFile(path, scratch, neighbours);
    } catch (AccessDeniedException e) {
      throw new BadInputException("Cannot read " + e.getFile() + ": check its permissions.", e);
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
    } else if (BandFolder.isOne(path)) {
      return;
    } else if (Files.isDirectory(path)) {
      PythonFormats.refuseZarr(path);
      throw new BadInputException(
          path.toAbsolutePath()
              + " is a folder: name one image file, or give filter --output-dir.");
    } else if (!Files.exists(path)) {
      throw new BadInputException("Cannot reach " + path + ": check its folders' permissions.");
    } else if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a pipe or a device: save the image to a file.");
    }
  }

  private Contents read(InputFile file, Sidecars sidecars) {
    String magic = file.magic();
    if (TiffFile.recognises(file)) {
      return sidecars.complete(TiffFile.read(file, scratch, notes::add));
    } else if (magic.equals("89504e47") || magic.startsWith("ffd8ff")) {
      String format = magic.startsWith("ff") ? "jpeg" : "png";
      return sidecars.complete(PictureFile.read(file, format, notes::add));
    }
    Optional<Path> beside = EnviHeader.beside(path);
    PythonFormats.refuse(file, beside.isPresent());
    Path header = beside.orElseThrow(this::unknownFormat);
    if (header.equals(path)) {
      throw new BadInputException(path + " is a header: name the file of samples beside it.");
    }
    files.add(header);
    Contents raw = sidecars.complete(EnviFile.read(file, header, notes::add));
    // GDAL repeats the header in the .aux.xml, and that is untrue of an output.
    Metadata image = raw.labels().image().without(key -> key.domain().equals("ENVI"));
    return raw.with(raw.labels().withImage(image));
  }

  private BadInputException unknownFormat() {
    return new BadInputException(
        path
            + " is not a TIFF, PNG or JPEG, and has no ENVI header: convert it with gdal_translate, or in SNAP run "
            + InputFile.gptCommand(path));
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
    return path;
  }

  /** Returns the files that the samples cannot be read without. The first holds samples. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns the {@link #files} of some images, which no output may replace. */
  public static Path[] filesOf(@Nullable ImageFile... images) {
    return Stream.of(images)
        .filter(Objects::nonNull)
        .flatMap(image -> image.files.stream())
        .toArray(Path[]::new);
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
    Resources.close(open);
  }
}
