package org.sparsedespeckle.formats.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.codec.Compression;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Scratch;

/**
 * The decoded bytes of a TIFF image's blocks. Plain blocks are read in place. Others are decoded
 * once, when first needed, into {@link Scratch}, where each band of a block lies by itself.
 * Thread-safe.
 */
final class TiffBlocks {
  /** About as many bytes as are moved at once: few enough to stay in the processor's cache. */
  static final int CHUNK = 1 << 18;

  private final InputFile file;
  private final TiffLayout layout;
  private final Scratch scratch;
  private final long[] offsets;
  private final long[] counts;
  private final long blockBytes;
  private final long scratchStart;

  /** Block i is decoded, and its flag used, under lock i modulo the number of locks. */
  private final ReentrantLock[] locks = new ReentrantLock[251];

  private final boolean[] decoded;

  TiffBlocks(InputFile file, TiffTags tags, Scratch scratch) {
    this.file = file;
    this.scratch = scratch;
    layout = new TiffLayout(file, tags);
    boolean tiled = tags.has(TIFF.TAG_TILE_OFFSETS);
    offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    counts =
        repair(tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS), tiled);
    check();
    blockBytes = (long) layout.blockHeight * layout.rowBytes();
    scratchStart = scratch.reserve(layout.isPlain() ? 0 : blockBytes * offsets.length);
    decoded = new boolean[offsets.length];
    Arrays.setAll(locks, i -> new ReentrantLock());
  }

  /**
   * Works out the length of a band's only block, as GDAL does, where a writer could not go back to
   * state it. Among several blocks, a length of 0 means an empty one.
   */
  private long[] repair(long[] stated, boolean tiled) {
    boolean single = layout.blocksAcross() == 1 && layout.blocksDown() == 1;
    boolean raw = layout.compression == Compression.NONE;
    boolean strip = !tiled && offsets.length == 1 && stated.length == 1;
    if (!single || !(stated.length == 0 || (strip && (raw || stated[0] == 0)))) {
      return stated;
    }
    long most = raw ? (long) layout.blockHeight * layout.storedRowBytes() : Long.MAX_VALUE;
    return Arrays.stream(offsets)
        .map(offset -> offset == 0 ? 0 : Math.max(Math.min(file.length() - offset, most), 1))
        .toArray();
  }

  /** Returns how many blocks have a place and no length, as when a writer was stopped. */
  long unfinished() {
    return IntStream.range(0, offsets.length).filter(i -> isSparse(i) && offsets[i] != 0).count();
  }

  /** Returns the bytes from one sample of a band to the next, in what {@link #read} gives. */
  int step() {
    return layout.isPlain() ? layout.pixelBytes() : layout.sampleBytes();
  }

  /** Returns the position of a band's first sample in its block. */
  long start(int band) {
    long samples = layout.isPlain() ? 1 : (long) layout.blockHeight * layout.blockWidth;
    return band % layout.interleaved * samples * layout.sampleBytes();
  }

  /** Finds a cut file, or a header that claims more than the file holds, before any work. */
  private void check() {
    String claim = "it holds other than the " + layout.width + " x " + layout.height + " pixels";
    if (offsets.length != layout.blockCount() || counts.length != offsets.length) {
      throw file.damaged(claim + " that it claims");
    }
    for (int block = 0; block < offsets.length; block++) {
      if (isSparse(block)) {
        continue;
      }
      long needed = (long) layout.rows(block) * layout.storedRowBytes();
      if (offsets[block] < 8 || counts[block] < 0) {
        throw file.damaged("block " + block + " has no sensible place");
      } else if (counts[block] > file.length() - offsets[block]) {
        throw file.damaged("it ends early");
      } else if (layout.compression == Compression.NONE && counts[block] < needed) {
        throw file.damaged(claim + " that it claims");
      }
    }
  }

  TiffLayout layout() {
    return layout;
  }

  long memory() {
    return 17L * offsets.length;
  }

  /** Returns whether a block was left out of the file because it is empty. */
  boolean isSparse(int block) {
    return counts[block] == 0;
  }

  /**
   * Decodes a block unless another thread is busy there. Threads that want the same strips share
   * the work if each calls this for all of them before it calls {@link #read}.
   */
  void offerToDecode(int block) {
    ReentrantLock lock = locks[block % locks.length];
    if (!layout.isPlain() && !isSparse(block) && lock.tryLock()) {
      try {
        decodeOnce(block);
      } finally {
        lock.unlock();
      }
    }
  }

  /** Fills the rest of a buffer from a position in a block that is not sparse. */
  void read(int block, long position, ByteBuffer to) {
    if (layout.isPlain()) {
      file.read(to, offsets[block] + position);
      return;
    }
    ReentrantLock lock = locks[block % locks.length];
    lock.lock();
    try {
      decodeOnce(block);
    } finally {
      lock.unlock();
    }
    scratch.read(to, scratchStart + block * blockBytes + position);
  }

  private void decodeOnce(int block) {
    if (decoded[block]) {
      return;
    }
    try (InputStream in =
        layout.compression.decompress(file.stream(offsets[block], counts[block]))) {
      decode(block, in);
    } catch (BadInputException | UncheckedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw file.damaged("block " + block + " does not decompress", e);
    }
    decoded[block] = true;
  }

  /** Puts decoded rows into scratch space, from a row of the block on. */
  private void store(int block, int row, ByteBuffer rows) {
    int size = layout.sampleBytes();
    long position = scratchStart + block * blockBytes + (long) row * layout.blockWidth * size;
    if (layout.interleaved == 1) {
      scratch.write(rows, position);
      return;
    }
    byte[] from = rows.array();
    byte[] plane = new byte[rows.limit() / layout.interleaved];
    int step = layout.pixelBytes();
    for (int band = 0; band < layout.interleaved; band++) {
      for (int part = 0; part < size; part++) {
        for (int to = part, at = rows.arrayOffset() + band * size + part;
            to < plane.length;
            to += size, at += step) {
          plane[to] = from[at];
        }
      }
      scratch.write(ByteBuffer.wrap(plane), position + start(band));
    }
  }

  private void decode(int block, InputStream in) throws IOException {
    int rows = layout.rows(block);
    RowDecoder decoder = new RowDecoder(layout);
    ByteBuffer chunk = decoder.buffer(Math.min(rows, CHUNK / layout.rowBytes() + 1));
    byte[] stored = new byte[layout.storedRowBytes()];
    int first = 0;
    for (int row = 0; row < rows; row++) {
      if (in.readNBytes(stored, 0, stored.length) < stored.length) {
        throw new EOFException();
      }
      decoder.decode(stored, chunk);
      if (!chunk.hasRemaining() || row == rows - 1) {
        store(block, first, chunk.flip());
        first = row + 1;
        chunk.clear();
      }
    }
    if (layout.compression.hasChecksum()) {
      // Reading on to the end, past the padding of a tile at the edge, makes the decoder check it.
      long padding = 16 << 20;
      while (padding > 0 && in.read(stored) > 0) {
        padding -= stored.length;
      }
    }
  }
}
