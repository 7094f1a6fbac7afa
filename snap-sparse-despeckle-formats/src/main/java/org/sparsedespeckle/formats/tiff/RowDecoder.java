package org.sparsedespeckle.formats.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns a decompressed row into whole samples, in {@link TiffLayout#order}. Not thread-safe. */
final class RowDecoder {
  private final TiffLayout layout;
  private final int size;
  private final int samples;

  RowDecoder(TiffLayout layout) {
    this.layout = layout;
    size = layout.sampleBytes();
    samples = layout.blockWidth * layout.interleaved;
  }

  /** Appends the decoded row to a little-endian buffer, and may change the stored one. */
  void decode(byte[] stored, ByteBuffer to) {
    if (layout.isPacked()) {
      widen(stored, to);
    } else if (layout.predictor == 2) {
      sumSamples(ByteBuffer.wrap(stored).order(layout.fileOrder), to);
    } else if (layout.predictor == 3) {
      sumBytes(stored, to);
    } else {
      to.put(to.position(), stored);
    }
    to.position(to.position() + layout.rowBytes());
  }

  private void widen(byte[] stored, ByteBuffer to) {
    int pending = 0;
    int count = 0;
    int next = 0;
    for (int i = 0; i < samples; i++) {
      for (; count < layout.bits; count += 8) {
        pending = (pending << 8) | (stored[next++] & 0xff);
      }
      count -= layout.bits;
      put(to, to.position() + i * size, (pending >>> count) & ((1 << layout.bits) - 1));
    }
  }

  /** Undoes differences between neighbours, which are taken as integers even for floats. */
  private void sumSamples(ByteBuffer stored, ByteBuffer to) {
    int start = to.position();
    int step = layout.pixelBytes();
    for (int band = 0; band < layout.interleaved; band++) {
      long sum = 0;
      for (int at = band * size; at < stored.limit(); at += step) {
        sum += get(stored, at);
        put(to, start + at, sum);
      }
    }
  }

  /** Undoes TIFF Technical Note 3: differences of bytes, with all the highest bytes first. */
  private void sumBytes(byte[] stored, ByteBuffer to) {
    int step = layout.interleaved;
    for (int band = 0; band < step; band++) {
      int sum = 0;
      for (int at = band; at < stored.length; at += step) {
        sum += stored[at];
        stored[at] = (byte) sum;
      }
    }
    byte[] bytes = to.array();
    for (int plane = 0; plane < size; plane++) {
      int start = to.arrayOffset() + to.position() + size - 1 - plane;
      for (int i = 0; i < samples; i++) {
        bytes[start + i * size] = stored[plane * samples + i];
      }
    }
  }

  private long get(ByteBuffer from, int at) {
    return switch (size) {
      case 1 -> from.get(at);
      case 2 -> from.getShort(at);
      case 4 -> from.getInt(at);
      default -> from.getLong(at);
    };
  }

  private void put(ByteBuffer to, int at, long value) {
    switch (size) {
      case 1 -> to.put(at, (byte) value);
      case 2 -> to.putShort(at, (short) value);
      case 4 -> to.putInt(at, (int) value);
      default -> to.putLong(at, value);
    }
  }

  /** Returns a buffer for so many decoded rows. */
  ByteBuffer buffer(int rows) {
    return ByteBuffer.allocate(rows * layout.rowBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
