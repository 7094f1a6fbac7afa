package org.sparsedespeckle.formats.write;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;

/**
 * The start of an output whose tiles are not compressed. Every pixel has its place before any is
 * known, so threads can write in any order.
 */
final class TiffHeader {
  private static final int PAGE = 4096;
  private static final int UNASSOCIATED_ALPHA = 2;

  private final TileGrid grid;
  private final Tags tags;
  private final long dataStart;

  TiffHeader(TileGrid grid, Tags labels) {
    this.grid = grid;
    tags = structure(grid, labels);
    dataStart = ((directory(true, 0).length() + 16L) / PAGE + 1) * PAGE;
  }

  /** Returns the ExtraSamples tag for bands that follow the first. */
  static Tag extraSamples(List<Boolean> alpha) {
    return Tag.ofNumbers(
        TIFF.TYPE_SHORT,
        alpha.stream().skip(1).mapToLong(is -> is ? UNASSOCIATED_ALPHA : 0).toArray());
  }

  /** Adds the tags that describe uncompressed tiles, but not where they lie. */
  static Tags structure(TileGrid grid, Tags labels) {
    return labels
        .with(TIFF.TAG_IMAGE_WIDTH, Tag.ofNumbers(TIFF.TYPE_LONG, grid.width()))
        .with(TIFF.TAG_IMAGE_HEIGHT, Tag.ofNumbers(TIFF.TYPE_LONG, grid.height()))
        .with(TIFF.TAG_BITS_PER_SAMPLE, shorts(Byte.SIZE * grid.sampleBytes(), grid.bands()))
        .with(TIFF.TAG_COMPRESSION, shorts(1, 1))
        .with(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, shorts(1, 1))
        .with(TIFF.TAG_SAMPLES_PER_PIXEL, shorts(grid.bands(), 1))
        .with(TIFF.TAG_PLANAR_CONFIGURATION, shorts(grid.bands() > 1 ? 2 : 1, 1))
        .with(TIFF.TAG_TILE_WIDTH, shorts(grid.tileWidth(), 1))
        .with(TIFF.TAG_TILE_HEIGTH, shorts(grid.tileHeight(), 1))
        .with(TIFF.TAG_SAMPLE_FORMAT, shorts(3, grid.bands()));
  }

  static Tag shorts(int value, int count) {
    long[] values = new long[count];
    Arrays.fill(values, value);
    return Tag.ofNumbers(TIFF.TYPE_SHORT, values);
  }

  /** Returns the directory of an image whose tiles have these places and lengths. */
  static TiffDirectory directory(Tags structure, long[] offsets, long[] counts, boolean big) {
    return new TiffDirectory(
        structure
            .with(
                TIFF.TAG_TILE_OFFSETS,
                Tag.ofNumbers(big ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG, offsets))
            .with(TIFF.TAG_TILE_BYTE_COUNTS, Tag.ofNumbers(TIFF.TYPE_LONG, counts)),
        big);
  }

  private TiffDirectory directory(boolean big, long start) {
    long[] offsets = new long[grid.tiles()];
    long[] counts = new long[grid.tiles()];
    Arrays.setAll(offsets, tile -> start + (long) tile * grid.tileBytes());
    Arrays.fill(counts, grid.tileBytes());
    return directory(tags, offsets, counts, big);
  }

  long dataStart() {
    return dataStart;
  }

  long fileLength() {
    return dataStart + grid.bytes();
  }

  /** Returns the start of the file: a classic TIFF if that can hold it, else a BigTIFF. */
  ByteBuffer bytes() {
    boolean big = fileLength() >= 1L << 32;
    int first = big ? 16 : 8;
    TiffDirectory directory = directory(big, dataStart);
    return ByteBuffer.allocate(first + directory.length())
        .put(TiffDirectory.signature(big, first))
        .put(directory.bytes(first, 0))
        .flip();
  }
}
