package org.sparsedespeckle.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;

/** Writes a float32 GeoTIFF, a region at a time. Close it, then commit its {@link OutputFile}. */
public final class GeoTiffWriter implements Closeable {
  private final OutputFile file;
  private final TiffHeader header;
  private final Optional<NoData> noData;
  private final List<Boolean> alpha;
  private final FileChannel channel;

  private GeoTiffWriter(OutputFile file, int width, int height, List<Boolean> alpha, Labels labels)
      throws IOException {
    this.file = file;
    this.alpha = alpha;
    file.checkRoom((long) Float.BYTES * width * height * alpha.size());
    header = new TiffHeader(width, height, alpha, labels);
    noData = labels.noData().map(NoData::asFloat);
    ByteBuffer start = ByteBuffer.wrap(header.bytes());
    channel = FileChannel.open(file.path(), StandardOpenOption.WRITE);
    try {
      put(start, 0);
      put(ByteBuffer.allocate(1), header.fileLength() - 1);
    } catch (UncheckedIOException e) {
      channel.close();
      throw e;
    }
  }

  /** Starts an image with the size, bands, georeferencing and no-data value of another. */
  public static GeoTiffWriter like(OutputFile file, ImageFile source) throws IOException {
    return like(file, source, Map.of());
  }

  /** Starts an image like another, that states the units of some bands, counted from 0. */
  public static GeoTiffWriter like(OutputFile file, ImageFile source, Map<Integer, Unit> units)
      throws IOException {
    Labels given = source.labels();
    GdalMetadata metadata = given.metadata();
    for (int i = 0; i < source.bands().size(); i++) {
      Unit unit = source.bands().get(i).isComplex() ? Unit.INTENSITY : units.get(i);
      Unit stated = metadata.get(i, GdalMetadata.UNIT).flatMap(Unit::fromLabel).orElse(null);
      if (unit != null && unit != stated) {
        metadata = metadata.with(i, GdalMetadata.UNIT, unit == Unit.DB ? "dB" : unit.toString());
      }
    }
    List<Boolean> alpha = source.bands().stream().map(Band::isAlpha).toList();
    Labels labels = new Labels(given.tags(), metadata, given.noData());
    return new GeoTiffWriter(file, source.width(), source.height(), alpha, labels);
  }

  /** Starts an image of one band with no georeferencing. */
  public static GeoTiffWriter plain(OutputFile file, int width, int height) throws IOException {
    return new GeoTiffWriter(file, width, height, List.of(false), Labels.none());
  }

  /**
   * Writes the row-major samples of any region of a band, with NaN for no-data. Threads may write
   * regions that do not overlap at the same time.
   *
   * @throws UncheckedIOException if the disk is full or fails
   */
  public void write(int band, Region region, float[] samples) {
    int wide = header.tileWidth;
    int high = header.tileHeight;
    int most = Math.min(wide, region.width()) * Math.min(high, region.height());
    ByteBuffer bytes = ByteBuffer.allocate(most * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    FloatBuffer floats = bytes.asFloatBuffer();
    for (int y = region.y() / high * high; y < region.y() + region.height(); y += high) {
      for (int x = region.x() / wide * wide; x < region.x() + region.width(); x += wide) {
        Region part = new Region(x, y, wide, high).intersect(region);
        float[] row = new float[part.width()];
        floats.clear();
        for (int i = 0; i < part.height(); i++) {
          int from = (part.y() - region.y() + i) * region.width() + part.x() - region.x();
          System.arraycopy(samples, from, row, 0, row.length);
          if (noData.isPresent() && !alpha.get(band)) {
            noData.get().encode(row);
          }
          floats.put(row);
        }
        putRows(band, part, bytes);
      }
    }
  }

  /** Writes part of one tile: at once if its rows are whole, and so follow each other. */
  private void putRows(int band, Region part, ByteBuffer bytes) {
    int rows = part.width() == header.tileWidth ? part.height() : 1;
    int rowBytes = part.width() * Float.BYTES;
    for (int row = 0; row < part.height(); row += rows) {
      bytes.limit((row + rows) * rowBytes).position(row * rowBytes);
      put(bytes, header.position(band, part.x(), part.y() + row));
    }
  }

  private void put(ByteBuffer bytes, long position) {
    try {
      for (long at = position; bytes.hasRemaining(); ) {
        at += channel.write(bytes, at);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(file.failure(e));
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
