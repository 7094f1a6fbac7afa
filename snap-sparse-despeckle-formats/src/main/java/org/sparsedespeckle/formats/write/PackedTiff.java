package org.sparsedespeckle.formats.write;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.sparsedespeckle.engine.tiles.Workers;
import org.sparsedespeckle.formats.disk.Scratch;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;

/**
 * An output that is compressed or has overviews. Its tiles wait in scratch space, and are then
 * written in a fixed order, so that the file's bytes do not depend on tiles or threads. All
 * directories come first, then the overviews from the smallest on, then the image.
 */
final class PackedTiff {
  /** GDAL's note to readers of a COG, that each tile lies between its length and its last bytes. */
  private static final String PROMISES =
      "LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n"
          + "BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ";

  /** The bytes of the tiles that are compressed at once, and held until they are written. */
  private static final int BATCH_BYTES = 4 << 20;

  private final Packing packing;
  private final Tags labels;
  private final Gaps gaps;
  private final int batch;
  private final List<Level> levels = new ArrayList<>();
  private final List<long[]> offsets = new ArrayList<>();
  private final List<long[]> counts = new ArrayList<>();

  PackedTiff(TileGrid grid, Tags labels, Gaps gaps, Packing packing, Scratch scratch) {
    this.packing = packing;
    this.labels = labels;
    this.gaps = gaps;
    batch = BATCH_BYTES / grid.tileBytes();
    for (TileGrid next : grid.levels(packing.cloudOptimised())) {
      levels.add(Level.reserve(next, scratch));
      offsets.add(new long[next.tiles()]);
      counts.add(new long[next.tiles()]);
    }
    // The padding of the last tile is read, and never written.
    scratch.write(ByteBuffer.allocate(1), scratch.reserve(1));
  }

  /** Takes bytes of the image's uncompressed tiles. */
  void put(ByteBuffer bytes, long position) {
    levels.get(0).scratch().write(bytes, levels.get(0).start() + position);
  }

  /** Writes the file, once all pixels are there. */
  void write(ObjLongConsumer<ByteBuffer> file, int threads) {
    for (int i = 1; i < levels.size(); i++) {
      Level level = levels.get(i);
      Level finer = levels.get(i - 1);
      Workers.run(
          level.grid().tiles(),
          Math.min(threads, batch),
          tile -> level.shrink(finer, (int) tile, gaps));
    }
    // Either codec lengthens what it cannot shrink by less than a hundredth and 128 bytes.
    long most =
        levels.stream()
            .map(Level::grid)
            .mapToLong(grid -> grid.bytes() * 101 / 100 + 128L * grid.tiles())
            .sum();
    boolean big = most + header(true).remaining() >= 1L << 32;
    long position = header(big).remaining();
    for (int i = levels.size() - 1; i >= 0; i--) {
      position = writeLevel(i, file, position, threads);
    }
    file.accept(header(big), 0);
  }

  /** Writes a level band after band, as GDAL expects of planar bands, and returns its end. */
  private long writeLevel(int index, ObjLongConsumer<ByteBuffer> file, long start, int threads) {
    Level level = levels.get(index);
    TileGrid grid = level.grid();
    int frame = packing.cloudOptimised() ? Integer.BYTES : 0;
    long position = start;
    for (int done = 0; done < grid.tiles(); done += batch) {
      int first = done;
      byte[][] packed = new byte[Math.min(batch, grid.tiles() - first)][];
      Workers.run(
          packed.length,
          threads,
          n -> packed[(int) n] = packing.codec().pack(level.read(first + (int) n)));
      for (int n = 0; n < packed.length; n++) {
        int length = packed[n].length;
        offsets.get(index)[first + n] = position + frame;
        counts.get(index)[first + n] = length;
        ByteBuffer bytes = ByteBuffer.allocate(length + 2 * frame).order(ByteOrder.LITTLE_ENDIAN);
        if (frame > 0) {
          bytes.putInt(length);
        }
        file.accept(bytes.put(packed[n]).put(packed[n], length - frame, frame).flip(), position);
        position += bytes.limit();
      }
    }
    return position;
  }

  /** Returns all that comes before the tiles. Its length does not depend on where they lie. */
  private ByteBuffer header(boolean big) {
    String size =
        String.format(Locale.ROOT, "GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n", PROMISES.length());
    byte[] note =
        (packing.cloudOptimised() ? size + PROMISES : "").getBytes(StandardCharsets.US_ASCII);
    int first = (big ? 16 : 8) + note.length + note.length % 2;
    List<TiffDirectory> directories =
        IntStream.range(0, levels.size()).mapToObj(i -> directory(i, big)).toList();
    ByteBuffer bytes =
        ByteBuffer.allocate(first + directories.stream().mapToInt(TiffDirectory::length).sum());
    bytes.put(TiffDirectory.signature(big, first)).put(note).position(first);
    for (TiffDirectory directory : directories) {
      int end = bytes.position() + directory.length();
      bytes.put(directory.bytes(bytes.position(), end == bytes.capacity() ? 0 : end));
    }
    return bytes.flip();
  }

  private TiffDirectory directory(int index, boolean big) {
    Tags tags = labels;
    if (index > 0) {
      tags =
          labels
              .only(TIFF.TAG_EXTRA_SAMPLES, Tags.GDAL_NODATA)
              .with(TIFF.TAG_SUBFILE_TYPE, Tag.ofNumbers(TIFF.TYPE_LONG, 1));
    }
    tags =
        TiffHeader.structure(levels.get(index).grid(), tags)
            .with(TIFF.TAG_COMPRESSION, TiffHeader.shorts(packing.codec().code(), 1));
    return TiffHeader.directory(tags, offsets.get(index), counts.get(index), big);
  }
}
