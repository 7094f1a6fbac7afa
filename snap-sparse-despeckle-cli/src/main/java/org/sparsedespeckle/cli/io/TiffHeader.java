package org.sparsedespeckle.cli.io;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The header of an output: little-endian float32 in uncompressed tiles, one band after another.
 * Every pixel has its place before any is known, so threads can write in any order.
 */
final class TiffHeader {
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NODATA = 42113;
  private static final int PAGE = 4096;
  private static final int UNASSOCIATED_ALPHA = 2;

  final int tileWidth;
  final int tileHeight;
  private final int across;
  private final int down;
  private final int tiles;
  private final List<Entry> entries;
  private final long dataStart;

  /** Lays out an image with one band for each element of {@code alpha}. */
  TiffHeader(int width, int height, List<Boolean> alpha, Labels labels) {
    int bands = alpha.size();
    tileWidth = Math.min(256, (width + 15) / 16 * 16);
    tileHeight = Math.min(256, (height + 15) / 16 * 16);
    across = (width - 1) / tileWidth + 1;
    down = (height - 1) / tileHeight + 1;
    tiles = Math.multiplyExact(across * down, bands);
    entries = new ArrayList<>(labels.tags());
    add(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, width, 1);
    add(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, height, 1);
    add(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, Float.SIZE, bands);
    add(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, 1, 1);
    add(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, 1, 1);
    add(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, bands, 1);
    add(TIFF.TAG_PLANAR_CONFIGURATION, TIFF.TYPE_SHORT, bands > 1 ? 2 : 1, 1);
    add(TIFF.TAG_TILE_WIDTH, TIFF.TYPE_SHORT, tileWidth, 1);
    add(TIFF.TAG_TILE_HEIGTH, TIFF.TYPE_SHORT, tileHeight, 1);
    add(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TYPE_LONG, tileBytes(), tiles);
    add(TIFF.TAG_SAMPLE_FORMAT, TIFF.TYPE_SHORT, 3, bands);
    if (bands > 1) {
      int[] extra = new int[bands - 1];
      Arrays.setAll(extra, i -> alpha.get(i + 1) ? UNASSOCIATED_ALPHA : 0);
      entries.add(new TIFFEntry(TIFF.TAG_EXTRA_SAMPLES, TIFF.TYPE_SHORT, extra));
    }
    labels.metadata().outputXml().ifPresent(xml -> entries.add(text(GDAL_METADATA, xml)));
    labels.noData().ifPresent(noData -> entries.add(text(GDAL_NODATA, noData.asFloat().text())));
    // Room for either kind of TIFF: all these tags, the tiles' offsets, and the file's first bytes.
    long most = new TIFFWriter().computeIFDSize(entries) + 8L * (entries.size() + tiles) + 64;
    dataStart = (most / PAGE + 1) * PAGE;
  }

  /** Returns a tag of text, padded so that the values after it start on even bytes. */
  static Entry text(int tag, String text) {
    boolean even = (text.getBytes(StandardCharsets.UTF_8).length + 1) % 2 == 0;
    return new TIFFEntry(tag, TIFF.TYPE_ASCII, even || text.length() < 4 ? text : text + " ");
  }

  private void add(int tag, short type, int value, int count) {
    int[] values = new int[count];
    Arrays.fill(values, value);
    entries.add(new TIFFEntry(tag, type, values));
  }

  private int tileBytes() {
    return tileWidth * tileHeight * Float.BYTES;
  }

  long fileLength() {
    return dataStart + (long) tiles * tileBytes();
  }

  /** Returns where in the file a pixel goes. */
  long position(int band, int x, int y) {
    long tile = ((long) band * down + y / tileHeight) * across + x / tileWidth;
    long pixel = (long) (y % tileHeight) * tileWidth + x % tileWidth;
    return dataStart + tile * tileBytes() + pixel * Float.BYTES;
  }

  /** Returns the start of the file: a classic TIFF if that can hold it, else a BigTIFF. */
  byte[] bytes() throws IOException {
    boolean big = fileLength() >= 1L << 32;
    long[] offsets = new long[tiles];
    Arrays.setAll(offsets, tile -> dataStart + (long) tile * tileBytes());
    List<Entry> all = new ArrayList<>(entries);
    all.add(new TIFFEntry(TIFF.TAG_TILE_OFFSETS, big ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG, offsets));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
      new TIFFWriter(big ? Long.BYTES : Integer.BYTES).write(all, stream);
    }
    return bytes.toByteArray();
  }
}
