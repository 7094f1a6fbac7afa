package org.sparsedespeckle.formats.write;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;
import org.sparsedespeckle.formats.codec.TileCodec;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.labels.GdalMetadata;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;

/**
 * Writes a GeoTIFF, a region at a time: in float32, or in float64 if a copied layer needs that.
 * Close it, then commit its {@link OutputFile}.
 */
public final class GeoTiffWriter implements Closeable {
  private final OutputFile file;
  private final TileGrid grid;
  private final Optional<Gaps> gaps;
  private final FileChannel channel;

  /** Takes the bytes of uncompressed tiles, with their position among these. */
  private final ObjLongConsumer<ByteBuffer> tiles;

  private final Optional<PackedTiff> packed;

  private GeoTiffWriter(
      OutputFile file, TileGrid grid, Tags tags, Optional<Gaps> gaps, Optional<PackedTiff> packed)
      throws IOException {
    this.file = file;
    this.grid = grid;
    this.gaps = gaps;
    this.packed = packed;
    channel = FileChannel.open(file.path(), StandardOpenOption.WRITE);
    try {
      tiles = packed.isPresent() ? packed.get()::put : start(new TiffHeader(grid, tags));
    } catch (UncheckedIOException e) {
      channel.close();
      throw e;
    }
  }

  private ObjLongConsumer<ByteBuffer> start(TiffHeader header) {
    put(header.bytes(), 0);
    put(ByteBuffer.allocate(1), header.fileLength() - 1);
    long dataStart = header.dataStart();
    return (bytes, position) -> put(bytes, dataStart + position);
  }

  private static TileGrid grid(ImageFile source, List<OutputBand> bands) {
    return TileGrid.of(source.width(), source.height(), bands.size(), OutputBand.anyWide(bands));
  }

  /** Returns the bytes that writing an image takes on its disk, compressed tiles aside. */
  public static long room(ImageFile source, List<OutputBand> bands, Packing packing) {
    long tiles =
        grid(source, bands).levels(packing.cloudOptimised()).stream()
            .mapToLong(TileGrid::bytes)
            .sum();
    // The tiles of a packed image wait in scratch space until the file is complete.
    return packing.cloudOptimised() && packing.codec() == TileCodec.NONE ? 2 * tiles : tiles;
  }

  /**
   * Starts an image with the size, bands, georeferencing and no-data value of another.
   *
   * @param units the units to state for some bands, counted from 0
   */
  public static GeoTiffWriter like(OutputFile file, ImageFile source, Map<Integer, Unit> units)
      throws IOException {
    List<OutputBand> bands = new ArrayList<>();
    for (Band band : source.bands()) {
      Unit unit = units.get(bands.size());
      OutputBand output = band.isAlpha() ? OutputBand.copied(band) : OutputBand.filtered(band);
      boolean known =
          unit == null || band.isComplex() || band.declaredUnit().equals(Optional.of(unit));
      bands.add(
          unit == null || known
              ? output
              : output.withUnit(unit == Unit.DB ? "dB" : unit.toString()));
    }
    return like(file, source, bands);
  }

  /** Starts an image of the given bands, with the size, georeferencing and labels of another. */
  public static GeoTiffWriter like(OutputFile file, ImageFile source, List<OutputBand> bands)
      throws IOException {
    return like(file, source, bands, Packing.PLAIN, new Scratch(file.path().resolveSibling(""), 1));
  }

  /**
   * Starts an image that may be packed, and must then be {@linkplain #finish finished}.
   *
   * @param scratch where the pixels of a packed image wait, for the caller to close
   */
  public static GeoTiffWriter like(
      OutputFile file, ImageFile source, List<OutputBand> bands, Packing packing, Scratch scratch)
      throws IOException {
    Gaps gaps = Gaps.of(bands, source.noDataColour());
    Map<Integer, Tag> tags = new TreeMap<>(source.labels().tags().all());
    Metadata image = gaps.declare(source.labels().image().forOutput());
    GdalMetadata.write(image, bands.stream().map(OutputBand::metadata).toList())
        .ifPresent(tag -> tags.put(Tags.GDAL_METADATA, tag));
    gaps.noData().ifPresent(noData -> tags.put(Tags.GDAL_NODATA, Tag.ofText(noData.text())));
    if (bands.size() > 1) {
      List<Boolean> alpha = bands.stream().map(band -> band.source().isAlpha()).toList();
      tags.put(TIFF.TAG_EXTRA_SAMPLES, TiffHeader.extraSamples(alpha));
    }
    file.checkRoom(room(source, bands, packing));
    TileGrid grid = grid(source, bands);
    Optional<PackedTiff> packed =
        packing.equals(Packing.PLAIN)
            ? Optional.empty()
            : Optional.of(new PackedTiff(grid, new Tags(tags), gaps, packing, scratch));
    return new GeoTiffWriter(file, grid, new Tags(tags), Optional.of(gaps), packed);
  }

  /** Starts an image of one band with no georeferencing. */
  public static GeoTiffWriter plain(OutputFile file, int width, int height) throws IOException {
    TileGrid grid = TileGrid.of(width, height, 1, false);
    file.checkRoom(grid.bytes());
    return new GeoTiffWriter(file, grid, Tags.NONE, Optional.empty(), Optional.empty());
  }

  /**
   * Writes the row-major samples of any region of a band, with NaN for no-data. Threads may write
   * regions that do not overlap at the same time. In a float64 file, a copied layer gets the values
   * of its source, of which the samples are only a rounding.
   *
   * @throws UncheckedIOException if the disk is full or fails
   */
  public void write(int band, Region region, float[] samples) {
    int wide = grid.tileWidth();
    int high = grid.tileHeight();
    Optional<Band> exact =
        gaps.map(marks -> marks.bands().get(band))
            .filter(output -> output.isCopied() && grid.sampleBytes() == Double.BYTES)
            .map(OutputBand::source)
            .filter(source -> !source.isComplex());
    for (int y = region.y() / high * high; y < region.y() + region.height(); y += high) {
      for (int x = region.x() / wide * wide; x < region.x() + region.width(); x += wide) {
        Region part = new Region(x, y, wide, high).intersect(region);
        double[] values =
            exact.isPresent() ? exact.get().readExactly(part) : cut(samples, region, part);
        gaps.ifPresent(marks -> marks.encode(band, part, values));
        putRows(band, part, grid.bytes(values));
      }
    }
  }

  private static double[] cut(float[] samples, Region region, Region part) {
    double[] values = new double[part.size()];
    for (int row = 0, to = 0; row < part.height(); row++) {
      int from = (part.y() - region.y() + row) * region.width() + part.x() - region.x();
      for (int x = 0; x < part.width(); x++) {
        values[to++] = samples[from + x];
      }
    }
    return values;
  }

  /** Writes part of one tile: at once if its rows are whole, and so follow each other. */
  private void putRows(int band, Region part, ByteBuffer bytes) {
    int rows = part.width() == grid.tileWidth() ? part.height() : 1;
    int rowBytes = part.width() * grid.sampleBytes();
    for (int row = 0; row < part.height(); row += rows) {
      bytes.limit((row + rows) * rowBytes).position(row * rowBytes);
      tiles.accept(bytes, grid.position(band, part.x(), part.y() + row));
    }
  }

  /** Compresses the pixels and makes their overviews, if that was asked for. */
  public void finish(int threads) {
    packed.ifPresent(tiff -> tiff.write(this::put, threads));
  }

  private void put(ByteBuffer bytes, long position) {
    file.write(channel, bytes, position);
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
