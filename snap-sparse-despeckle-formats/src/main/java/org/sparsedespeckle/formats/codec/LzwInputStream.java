package org.sparsedespeckle.formats.codec;

import java.io.IOException;
import java.io.InputStream;

/**
 * Decodes LZW as section 13 of TIFF 6.0 defines it, or in the old style of libtiff before 1992. Not
 * thread-safe.
 */
final class LzwInputStream extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_FREE = 258;
  private static final int CODES = 4096;

  private final InputStream in;
  private final byte[] input = new byte[8192];
  private int inputAt;
  private int inputEnd;
  private int bits;
  private int bitCount;
  private boolean started;

  /** The old style starts each code with its lowest bit, which shows in the first one: CLEAR. */
  private boolean old;

  /** A code's string is that of its prefix, followed by its last byte. */
  private final short[] prefix = new short[CODES];

  private final byte[] last = new byte[CODES];
  private final short[] length = new short[CODES];
  private int free = FIRST_FREE;
  private int previous = -1;
  private boolean ended;

  /** Decoded bytes that wait to be read. It is filled until the longest string may not fit. */
  private final byte[] output = new byte[3 * CODES];

  private int outputAt;
  private int outputEnd;

  LzwInputStream(InputStream in) {
    this.in = in;
    for (int code = 0; code < CLEAR; code++) {
      last[code] = (byte) code;
      length[code] = 1;
    }
  }

  @Override
  public int read() throws IOException {
    return outputAt < outputEnd || decode() ? output[outputAt++] & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int wanted) throws IOException {
    if (wanted > 0 && outputAt == outputEnd && !decode()) {
      return -1;
    }
    int size = Math.min(wanted, outputEnd - outputAt);
    System.arraycopy(output, outputAt, bytes, offset, size);
    outputAt += size;
    return size;
  }

  /**
   * Refills the output. A code that is not in the table ends the stream, as the data's end does.
   */
  private boolean decode() throws IOException {
    int end = 0;
    while (!ended && end <= output.length - CODES) {
      int code = nextCode();
      if (code == CLEAR) {
        free = FIRST_FREE;
        previous = -1;
      } else if (code == END || code > free || (code == free && previous < 0)) {
        ended = true;
      } else {
        int start = end;
        end = append(code == free ? previous : code, start);
        if (code == free) {
          output[end++] = output[start];
        }
        if (previous >= 0 && free < CODES) {
          prefix[free] = (short) previous;
          last[free] = output[start];
          length[free++] = (short) (length[previous] + 1);
        }
        previous = code;
      }
    }
    outputAt = 0;
    outputEnd = end;
    return end > 0;
  }

  private int append(int code, int start) {
    int end = start + length[code];
    int link = code;
    for (int at = end - 1; at >= start; at--) {
      output[at] = last[link];
      link = prefix[link];
    }
    return end;
  }

  private int nextCode() throws IOException {
    if (!started) {
      started = true;
      inputEnd = in.readNBytes(input, 0, input.length);
      old = inputEnd > 1 && input[0] == 0 && (input[1] & 1) != 0;
    }
    // TIFF 6.0 widens its codes one entry before the table needs it.
    int width = Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(old ? free : free + 1), 12);
    while (bitCount < width) {
      if (inputAt == inputEnd) {
        inputAt = 0;
        inputEnd = in.readNBytes(input, 0, input.length);
        if (inputEnd == 0) {
          return END;
        }
      }
      int next = input[inputAt++] & 0xff;
      bits = old ? bits | (next << bitCount) : (bits << 8) | next;
      bitCount += 8;
    }
    bitCount -= width;
    int code = (old ? bits : bits >>> bitCount) & ((1 << width) - 1);
    bits = old ? bits >>> width : bits;
    return code;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
