package org.sparsedespeckle.cli.io.codec;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The ways of compressing an output's tiles. None loses a bit. */
public enum TileCodec {
  NONE(1),
  DEFLATE(8),
  ZSTD(50000);

  /** Filtered floats shrink by hardly more at higher levels, in several times the time. */
  private static final int LEVEL = 1;

  private final int code;

  TileCodec(int code) {
    this.code = code;
  }

  /** Returns the value of the Compression tag. */
  public int code() {
    return code;
  }

  /** Returns the value of the Predictor tag. */
  public int predictor() {
    return this == NONE ? 1 : 3;
  }

  /** Compresses rows of little-endian floats. */
  public byte[] pack(byte[] tile, int width) {
    return switch (this) {
      case NONE -> tile;
      case DEFLATE -> deflate(differences(tile, width));
      case ZSTD -> zstd(differences(tile, width));
    };
  }

  /**
   * TIFF Technical Note 3: each row has all its highest bytes first, and then their differences.
   */
  private static byte[] differences(byte[] tile, int width) {
    byte[] result = new byte[tile.length];
    for (int row = 0; row < tile.length; row += width * Float.BYTES) {
      byte last = 0;
      int to = row;
      for (int plane = Float.BYTES - 1; plane >= 0; plane--) {
        for (int x = 0; x < width; x++) {
          byte next = tile[row + x * Float.BYTES + plane];
          result[to++] = (byte) (next - last);
          last = next;
        }
      }
    }
    return result;
  }

  private static byte[] deflate(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length);
    Deflater deflater = new Deflater(LEVEL);
    try (DeflaterOutputStream stream = new DeflaterOutputStream(packed, deflater, 1 << 15)) {
      stream.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static byte[] zstd(byte[] plain) {
    try {
      return Zstd.compress(plain, LEVEL);
    } catch (LinkageError e) {
      throw Compression.zstdMissing(e);
    }
  }
}
