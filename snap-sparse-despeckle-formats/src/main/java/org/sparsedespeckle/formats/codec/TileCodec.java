package org.sparsedespeckle.formats.codec;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * The ways of compressing an output's tiles. None loses a bit. The floating-point predictor would
 * save another sixth, but SNAP cannot read it.
 */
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

  public byte[] pack(byte[] tile) {
    return switch (this) {
      case NONE -> tile;
      case DEFLATE -> deflate(tile);
      case ZSTD -> zstd(tile);
    };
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
