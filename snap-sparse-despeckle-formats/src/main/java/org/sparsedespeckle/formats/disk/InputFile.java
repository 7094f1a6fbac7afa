package org.sparsedespeckle.formats.disk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.sparsedespeckle.core.BadInputException;

/** The bytes of an input, and the messages that blame it. Thread-safe. */
public final class InputFile implements Closeable {
  private static final int MAX_SIDE = 1_000_000;
  private static final long MAX_PIXELS = 20_000_000_000L;
  private static final int MAX_BANDS = 1024;

  private final Path path;
  private final FileChannel channel;
  private final long length;

  public InputFile(Path path) throws IOException {
    this.path = path;
    channel = FileChannel.open(path);
    length = channel.size();
  }

  public Path path() {
    return path;
  }

  public long length() {
    return length;
  }

  /** Returns the first four bytes in hexadecimal, which tell the format. */
  public String magic() {
    if (length < 8) {
      throw damaged("it has " + length + " bytes");
    }
    byte[] start = new byte[4];
    read(ByteBuffer.wrap(start), 0);
    return HexFormat.of().formatHex(start);
  }

  /** Fills the rest of a buffer with the bytes from a position on. */
  public void read(ByteBuffer buffer, long position) {
    try {
      for (long at = position; buffer.hasRemaining(); ) {
        int count = channel.read(buffer, at);
        if (count < 0) {
          throw damaged("it ends early");
        }
        at += count;
      }
    } catch (IOException e) {
      String message = "Cannot read " + path + " (" + e.getMessage() + "): check the disk.";
      throw new UncheckedIOException(new IOException(message, e));
    }
  }

  /** Returns a stream, with no buffer, of {@code count} bytes from a position on. */
  public InputStream stream(long position, long count) {
    return new InputStream() {
      private long done;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] bytes, int offset, int wanted) {
        if (done == count) {
          return -1;
        }
        int size = (int) Math.min(wanted, count - done);
        InputFile.this.read(ByteBuffer.wrap(bytes, offset, size), position + done);
        done += size;
        return size;
      }
    };
  }

  /** Refuses a size that no real scene has, before anything is allocated for it. */
  public void checkSize(long width, long height, long bands) {
    if (width < 1 || height < 1 || bands < 1) {
      throw damaged("its header claims an image with no pixels");
    }
    if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS || bands > MAX_BANDS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s claims %d x %d pixels in %d band(s), and the limits are %d a side, %d in all and"
                  + " %d bands: if the file is sound, cut it into parts.",
              path,
              width,
              height,
              bands,
              MAX_SIDE,
              MAX_PIXELS,
              MAX_BANDS));
    }
  }

  public BadInputException damaged(String sign) {
    return new BadInputException(damage(sign));
  }

  public BadInputException damaged(String sign, Throwable cause) {
    return new BadInputException(damage(sign), cause);
  }

  private String damage(String sign) {
    return path + " is cut or damaged (" + sign + "): copy or download it again.";
  }

  public BadInputException unsupported(String feature) {
    return new BadInputException(
        path + " has " + feature + ", which is not read: convert it with " + gdalCommand());
  }

  /** Returns the command that makes a plain GeoTIFF of this file. */
  public String gdalCommand() {
    return "gdal_translate -ot Float64 " + Shell.word(path) + " plain.tif";
  }

  /** Returns the command that filters a product in SNAP. */
  public static String gptCommand(Path product) {
    return "gpt Sparse-Despeckle -t filtered.dim " + Shell.word(product);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
