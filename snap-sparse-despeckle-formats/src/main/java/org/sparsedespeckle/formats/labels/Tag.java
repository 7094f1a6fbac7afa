package org.sparsedespeckle.formats.labels;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A TIFF tag's type and its bytes, in little-endian order. Immutable. */
public final class Tag {
  private final int type;
  private final byte[] bytes;

  /** Takes over the bytes, which must be whole values of a known type. */
  public Tag(int type, byte[] bytes) {
    this.type = type;
    this.bytes = bytes;
  }

  /** Returns the bytes in one value of a type, or 0 if the type is unknown. */
  public static int size(int type) {
    return switch (type) {
      case TIFF.TYPE_BYTE, TIFF.TYPE_ASCII, TIFF.TYPE_SBYTE, TIFF.TYPE_UNDEFINED -> 1;
      case TIFF.TYPE_SHORT, TIFF.TYPE_SSHORT -> 2;
      case TIFF.TYPE_LONG, TIFF.TYPE_SLONG, TIFF.TYPE_FLOAT -> 4;
      case TIFF.TYPE_RATIONAL, TIFF.TYPE_SRATIONAL, TIFF.TYPE_DOUBLE -> 8;
      case TIFF.TYPE_LONG8, TIFF.TYPE_SLONG8 -> 8;
      default -> 0;
    };
  }

  public static Tag ofText(String text) {
    return new Tag(TIFF.TYPE_ASCII, (text + "\0").getBytes(StandardCharsets.UTF_8));
  }

  public static Tag ofNumbers(int type, long... numbers) {
    int size = size(type);
    byte[] bytes = new byte[size * numbers.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (numbers[i / size] >> (8 * (i % size)));
    }
    return new Tag(type, bytes);
  }

  public static Tag ofDoubles(double... values) {
    return ofNumbers(
        TIFF.TYPE_DOUBLE, Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
  }

  public int type() {
    return type;
  }

  public int count() {
    return bytes.length / size(type);
  }

  public ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }

  public boolean holdsIntegers() {
    return switch (type) {
      case TIFF.TYPE_ASCII, TIFF.TYPE_FLOAT, TIFF.TYPE_DOUBLE -> false;
      case TIFF.TYPE_RATIONAL, TIFF.TYPE_SRATIONAL -> false;
      default -> true;
    };
  }

  /** Returns the values as unsigned whole numbers. */
  public long[] numbers() {
    int size = size(type);
    long[] numbers = new long[count()];
    for (int i = 0; i < bytes.length; i++) {
      numbers[i / size] |= (bytes[i] & 0xffL) << (8 * (i % size));
    }
    return numbers;
  }

  public double[] doubles() {
    return Arrays.stream(numbers())
        .mapToDouble(
            bits ->
                switch (type) {
                  case TIFF.TYPE_DOUBLE -> Double.longBitsToDouble(bits);
                  case TIFF.TYPE_FLOAT -> Float.intBitsToFloat((int) bits);
                  default -> (double) bits;
                })
        .toArray();
  }

  /** Returns the text up to the first NUL, as C programs read it. */
  public String text() {
    int end = 0;
    while (end < bytes.length && bytes[end] != 0) {
      end++;
    }
    return Text.decode(Arrays.copyOf(bytes, end));
  }
}
