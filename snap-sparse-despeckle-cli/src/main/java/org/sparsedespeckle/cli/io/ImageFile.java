package org.sparsedespeckle.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.BadInputException;

/** An image file that is open for reading. It has at least one band, and all have one size. */
public final class ImageFile implements Closeable {
  private static final Pattern PRODUCT = Pattern.compile("(?s).*\\.(safe|zip|dim)");

  private final InputFile file;
  private final Scratch scratch;
  private final Contents contents;
  private final List<String> notes;

  private ImageFile(InputFile file, Scratch scratch) {
    this.file = file;
    this.scratch = scratch;
    contents = read(file, scratch);
    notes = new ArrayList<>(contents.notes());
    notes.addAll(Sidecars.unread(file));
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
    checkName(path);
    InputFile file;
    try {
      file = new InputFile(path);
    } catch (AccessDeniedException e) {
      throw new BadInputException("Cannot read " + path + ": check its permissions.", e);
    }
    try {
      return new ImageFile(file, new Scratch(scratchFolder));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static void checkName(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (PRODUCT.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
      throw new BadInputException(
          path + " is a product that SNAP reads: run " + InputFile.gptCommand(path));
    } else if (Files.notExists(path)) {
      throw new BadInputException(path + " does not exist: check the name.");
    } else if (Files.isDirectory(path)) {
      throw new BadInputException(path.toAbsolutePath() + " is a folder: name one image file.");
    } else if (!Files.exists(path)) {
      throw new BadInputException("Cannot reach " + path + ": check its folders' permissions.");
    } else if (!Files.isRegularFile(path)) {
      throw new BadInputException(path + " is a pipe or a device: save the image to a file.");
    }
  }

  private static Contents read(InputFile file, Scratch scratch) {
    if (file.length() < 8) {
      throw file.damaged("it has " + file.length() + " bytes");
    }
    byte[] start = new byte[4];
    file.read(ByteBuffer.wrap(start), 0);
    String magic = HexFormat.of().formatHex(start);
    if (List.of("49492a00", "49492b00", "4d4d002a", "4d4d002b").contains(magic)) {
      return TiffFile.read(file, scratch);
    } else if (magic.equals("89504e47")) {
      return PictureFile.read(file, "png");
    } else if (magic.startsWith("ffd8ff")) {
      return PictureFile.read(file, "jpeg");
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
    return contents.bands();
  }

  /** Returns sentences for the user on what the file holds and was not read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns an upper bound on the heap, in bytes, that stays in use while the file is open. */
  public long memory() {
    return contents.memory() + scratch.memory();
  }

  Labels labels() {
    return contents.labels();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      scratch.close();
    }
  }
}
