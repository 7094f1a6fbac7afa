package org.sparsedespeckle.formats.codec;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.disk.Shell;

/** The ways of compressing a block that are read. Each streams, so a block may have any size. */
public enum Compression {
  NONE,
  LZW,
  DEFLATE,
  PACKBITS,
  ZSTD;

  private static final Map<Long, String> OTHERS =
      Map.of(6L, "JPEG", 7L, "JPEG", 34887L, "LERC", 34925L, "LZMA", 50001L, "WebP");

  public static Compression of(InputFile file, long code) {
    return switch ((int) code) {
      case 1 -> NONE;
      case 5 -> LZW;
      case 8, 32946 -> DEFLATE;
      case 32773 -> PACKBITS;
      case 50000, 34926 -> ZSTD;
      default -> throw file.unsupported(OTHERS.getOrDefault(code, "type " + code) + " compression");
    };
  }

  /** Returns whether the Predictor tag applies. Like libtiff, we ignore it on the others. */
  public boolean takesPredictor() {
    return this != NONE && this != PACKBITS;
  }

  /** Returns whether a checksum may follow the data. */
  public boolean hasChecksum() {
    return this == DEFLATE || this == ZSTD;
  }

  public InputStream decompress(InputStream stored) throws IOException {
    return switch (this) {
      case NONE -> new BufferedInputStream(stored);
      case LZW -> new LzwInputStream(stored);
      case DEFLATE -> new Inflating(stored);
      case PACKBITS -> new DecoderStream(new BufferedInputStream(stored), new PackBitsDecoder());
      case ZSTD -> zstd(stored);
    };
  }

  private static InputStream zstd(InputStream stored) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(stored, RecyclingBufferPool.INSTANCE);
    } catch (LinkageError e) {
      throw zstdMissing(e);
    }
  }

  static UncheckedIOException zstdMissing(LinkageError cause) {
    String message =
        "Cannot load the ZSTD library from the temporary folder: name one with room where"
            + " programs may run, as in "
            + Shell.javaOption("-Djava.io.tmpdir=FOLDER")
            + ".";
    return new UncheckedIOException(new IOException(message, cause));
  }

  /** The JDK's stream, with more than its 512 bytes of buffer. */
  private static final class Inflating extends InflaterInputStream {
    Inflating(InputStream stored) {
      super(stored);
      buf = new byte[1 << 15];
    }
  }
}
