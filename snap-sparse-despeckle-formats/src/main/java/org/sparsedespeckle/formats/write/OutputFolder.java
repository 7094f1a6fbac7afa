package org.sparsedespeckle.formats.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.band.NoDataRange;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Resources;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.envi.EnviHeader;
import org.sparsedespeckle.formats.envi.PolsarFolder;
import org.sparsedespeckle.formats.labels.Metadata.Role;

/** A matrix as PolSARpro keeps it: floats and a header for each element, and {@code config.txt}. */
public final class OutputFolder implements OutputTarget {
  private final Path folder;
  private final boolean overwrite;
  private final ImageFile source;
  private final PolsarFolder model;
  private final boolean made;

  /** The drafts, in the order in which they get their names. */
  private final Deque<OutputFile> drafts = new ArrayDeque<>();

  private final List<FileChannel> channels = new ArrayList<>();
  private final OutputFile config;

  /**
   * Makes the folder, unless it exists.
   *
   * @param source a folder of PolSARpro's
   * @throws BadInputException if the folder is the source's, is taken, or cannot be written
   */
  public OutputFolder(Path folder, boolean overwrite, ImageFile source) throws IOException {
    this.folder = folder;
    this.overwrite = overwrite;
    this.source = source;
    model = new PolsarFolder(source.path());
    made = !Files.isDirectory(folder) && make(folder);
    try {
      config = draft(PolsarFolder.CONFIG);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns false if another run was first. */
  private static boolean make(Path folder) {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (IOException e) {
      if (Files.isDirectory(folder)) {
        return false;
      }
      String reason = Files.exists(folder) ? "it is a file" : OutputFile.reason(e);
      throw new BadInputException(
          "Cannot make the folder " + folder + " (" + reason + "): name another.", e);
    }
  }

  /** The first draft is the config's, and is named last: a new folder that has it is complete. */
  private OutputFile draft(String name) throws IOException {
    drafts.push(OutputFile.create(folder.resolve(name), overwrite, ImageFile.filesOf(source)));
    return drafts.element();
  }

  @Override
  public long reserve(List<OutputBand> bands, long others) throws IOException {
    long bytes = others + (long) Float.BYTES * source.width() * source.height() * bands.size();
    config.checkRoom(bytes);
    return bytes;
  }

  @Override
  public Writer start(List<OutputBand> bands, Scratch scratch) throws IOException {
    scratch.close();
    List<String> names =
        bands.stream().map(band -> band.metadata().get(Role.DESCRIPTION).orElse("")).toList();
    check(names);
    Files.writeString(config.path(), model.configText(names));
    if (model.mask().isPresent()) {
      copy(model.mask().get());
    }
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i).source();
      OptionalDouble declared =
          band.noData().stream().map(value -> NoDataRange.near(value).asFloat().value()).findAny();
      String name = names.get(i) + ".bin";
      Files.writeString(draft(name + ".hdr").path(), model.headerText(name, declared));
      OutputFile file = draft(name);
      channels.add(FileChannel.open(file.path(), StandardOpenOption.WRITE));
      elements.add(new Element(file, channels.get(i), declared, band.isMasked()));
    }
    return new Writer() {
      @Override
      public void write(int band, Region region, float[] samples) {
        elements.get(band).write(region, samples, source.width());
      }

      @Override
      public void commit(int threads, Consumer<String> notes) throws IOException {
        Resources.close(channels);
        for (OutputFile draft : drafts) {
          draft.commit();
        }
      }
    };
  }

  private void check(List<String> names) {
    if (!model.isWhole(names)) {
      throw new BadInputException(
          "A PolSARpro folder takes a whole matrix, not "
              + String.join(", ", names)
              + ": give --matrix to form one from channels, or end the output's name in .tif.");
    }
    for (Path old : PolsarFolder.matrixFiles(folder)) {
      String name = String.valueOf(old.getFileName());
      boolean mask = name.equals(PolsarFolder.MASK) && model.mask().isPresent();
      if (!mask && !names.contains(name.replace(".bin", ""))) {
        throw new BadInputException(
            old + " would be taken for part of the result: remove it, or name another folder.");
      }
    }
  }

  private void copy(Path mask) throws IOException {
    Optional<Path> header = EnviHeader.beside(mask);
    Path text = draft(PolsarFolder.MASK + ".hdr").path();
    if (header.isPresent()) {
      Files.write(text, Files.readAllBytes(header.get()));
    } else {
      Files.writeString(text, model.headerText(PolsarFolder.MASK, OptionalDouble.empty()));
    }
    try (OutputStream out = Files.newOutputStream(draft(PolsarFolder.MASK).path())) {
      Files.copy(mask, out);
    }
  }

  @Override
  public void close() throws IOException {
    Resources.close(Stream.<Closeable>concat(channels.stream(), drafts.stream()).toList());
    if (made) {
      // This spares a folder that holds anything, such as the drafts of another run.
      folder.toFile().delete();
    }
  }

  /** One file of samples. Under a mask, PolSARpro has zeros. */
  private record Element(
      OutputFile file, FileChannel channel, OptionalDouble noData, boolean masked) {
    void write(Region region, float[] samples, int width) {
      double[] row = new double[region.width()];
      ByteBuffer bytes =
          ByteBuffer.allocate(Float.BYTES * row.length).order(ByteOrder.LITTLE_ENDIAN);
      for (int y = 0; y < region.height(); y++) {
        int start = y * row.length;
        Arrays.setAll(row, x -> samples[start + x]);
        noData.ifPresent(value -> NoDataRange.near(value).encode(row));
        bytes.clear();
        for (double sample : row) {
          bytes.putFloat(masked && Double.isNaN(sample) ? 0 : (float) sample);
        }
        file.write(
            channel, bytes.flip(), ((long) (region.y() + y) * width + region.x()) * Float.BYTES);
      }
    }
  }
}
