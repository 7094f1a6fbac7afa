package org.sparsedespeckle.formats.disk;

import java.nio.ByteBuffer;
import javax.imageio.stream.ImageInputStreamImpl;

/** A buffered view of a file for ImageIO. */
public final class SeekableStream extends ImageInputStreamImpl {
  private final InputFile file;
  private final ByteBuffer window = ByteBuffer.allocate(8192).limit(0);
  private long windowStart;

  public SeekableStream(InputFile file) {
    this.file = file;
  }

  @Override
  public long length() {
    return file.length();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  /** Reads all that is wanted unless the file ends, as the inherited {@code readInt} expects. */
  @Override
  public int read(byte[] bytes, int offset, int wanted) {
    bitOffset = 0;
    if (streamPos >= file.length()) {
      return wanted == 0 ? 0 : -1;
    }
    int size = (int) Math.min(wanted, file.length() - streamPos);
    if (size > window.capacity()) {
      file.read(ByteBuffer.wrap(bytes, offset, size), streamPos);
    } else {
      if (streamPos < windowStart || streamPos + size > windowStart + window.limit()) {
        windowStart = streamPos;
        window.clear().limit((int) Math.min(window.capacity(), file.length() - streamPos));
        file.read(window, windowStart);
      }
      window.get((int) (streamPos - windowStart), bytes, offset, size);
    }
    streamPos += size;
    return size;
  }
}
