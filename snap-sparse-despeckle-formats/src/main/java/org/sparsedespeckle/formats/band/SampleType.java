package org.sparsedespeckle.formats.band;

import com.twelvemonkeys.imageio.metadata.tiff.Half;
import java.nio.ByteBuffer;
import java.util.Optional;

/** How a file stores one real number: a sample, or one part of a complex sample. */
public enum SampleType {
  UINT8(1, 1),
  UINT16(1, 2),
  UINT32(1, 4),
  UINT64(1, 8),
  INT8(2, 1),
  INT16(2, 2),
  INT32(2, 4),
  INT64(2, 8),
  FLOAT16(3, 2),
  FLOAT32(3, 4),
  FLOAT64(3, 8);

  private final int format;
  private final int bytes;

  SampleType(int format, int bytes) {
    this.format = format;
    this.bytes = bytes;
  }

  /** Returns the type for TIFF's SampleFormat 1, 2 or 3. Odd sizes, such as 12 bits, widen. */
  public static Optional<SampleType> of(long format, long bits) {
    long widened = format == 1 && bits > 0 && bits < 16 ? (bits + 7) / 8 * 8 : bits;
    for (SampleType type : values()) {
      if (type.format == format && 8L * type.bytes == widened) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public int bytes() {
    return bytes;
  }

  public boolean isInteger() {
    return format != 3;
  }

  /** Reads {@code count} numbers that lie {@code step} bytes apart. */
  void read(ByteBuffer from, int start, int step, double[] to, int count) {
    // The types of whole SAR scenes get loops of their own, with no switch inside.
    if (this == UINT16 || this == INT16) {
      int mask = this == UINT16 ? 0xffff : -1;
      for (int i = 0; i < count; i++) {
        to[i] = from.getShort(start + i * step) & mask;
      }
    } else if (this == FLOAT32) {
      for (int i = 0; i < count; i++) {
        to[i] = from.getFloat(start + i * step);
      }
    } else {
      for (int i = 0; i < count; i++) {
        to[i] = read(from, start + i * step);
      }
    }
  }

  private double read(ByteBuffer from, int at) {
    return switch (this) {
      case UINT8 -> Byte.toUnsignedInt(from.get(at));
      case UINT16 -> from.getChar(at);
      case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
      case UINT64 -> 2 * (double) (from.getLong(at) >>> 1) + (double) (from.getLong(at) & 1);
      case INT8 -> from.get(at);
      case INT16 -> from.getShort(at);
      case INT32 -> from.getInt(at);
      case INT64 -> (double) from.getLong(at);
      case FLOAT16 -> Half.shortBitsToFloat(from.getShort(at));
      case FLOAT32 -> from.getFloat(at);
      case FLOAT64 -> from.getDouble(at);
    };
  }
}
