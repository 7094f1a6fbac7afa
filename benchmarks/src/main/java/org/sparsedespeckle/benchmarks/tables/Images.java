package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.write.GeoTiffWriter;

/** Finds, filters and writes the images of a benchmark. */
final class Images {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private Images() {}

  /** Returns a file itself, or a folder's files with one of some extensions, in order of name. */
  static List<Path> find(Path place, String... extensions) throws IOException {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    } else if (!Files.isDirectory(place)) {
      throw new BadInputException(place + " does not exist: name a folder of images.");
    }
    try (Stream<Path> files = Files.list(place)) {
      List<Path> found = files.filter(file -> isImage(file, extensions)).sorted().toList();
      if (found.isEmpty()) {
        throw new BadInputException(
            place + " holds no " + extensions[0] + " file: name another folder.");
      }
      return found;
    }
  }

  private static boolean isImage(Path file, String... extensions) {
    String name = name(file).toLowerCase(Locale.ROOT);
    return !name.startsWith(".") && Stream.of(extensions).anyMatch(name::endsWith);
  }

  static String name(Path place) {
    return String.valueOf(place.toAbsolutePath().normalize().getFileName());
  }

  static Region bounds(SampleSource band) {
    return new Region(0, 0, band.width(), band.height());
  }

  /** Filters a band into memory. */
  static Channel filter(SampleSource band, Settings settings) {
    Despeckler filter = Despeckler.prepare(band, settings);
    int width = band.width();
    float[] all = new float[bounds(band).size()];
    new Tiling(width, band.height(), Despeckler.tileSize(), THREADS)
        .forEach(
            1,
            (index, tile) -> {
              float[] part = filter.filter(tile);
              for (int row = 0; row < tile.height(); row++) {
                int to = (tile.y() + row) * width + tile.x();
                System.arraycopy(part, row * tile.width(), all, to, tile.width());
              }
            });
    return new Channel(SampleSource.of(all, width, band.height()), filter.estimate().unit());
  }

  /** Streams a band to a float32 TIFF. */
  static Path write(SampleSource band, Path target, boolean overwrite) throws IOException {
    try (OutputFile file = OutputFile.create(target, overwrite)) {
      try (GeoTiffWriter writer = GeoTiffWriter.plain(file, band.width(), band.height())) {
        new Tiling(band.width(), band.height(), 512, THREADS)
            .forEach(1, (index, tile) -> writer.write(0, tile, band.read(tile)));
      }
      file.commit();
    }
    return target;
  }
}
