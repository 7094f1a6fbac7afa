package org.sparsedespeckle.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;
import org.sparsedespeckle.formats.band.NoDataColour;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.Metadata;
import org.sparsedespeckle.formats.labels.Text;

/**
 * Reads the text and transparent colour of a PNG and the comment of a JPEG, under GDAL's names.
 * ImageIO would unpack text of any length, and refuses some JPEGs whose pixels it can read.
 */
final class PictureText {
  /** For all text together, packed or not. What lies beyond is left out. */
  private static final int MAX_BYTES = 1 << 20;

  private static final int DEPTH_AND_COLOUR = 24;
  private static final int JPEG_COMMENT = 0xfffe;
  private static final int JPEG_SCAN = 0xffda;

  private final InputFile file;
  private final Map<Metadata.Key, String> items = new LinkedHashMap<>();
  private int left = MAX_BYTES;

  private PictureText(InputFile file) {
    this.file = file;
  }

  static Metadata read(InputFile file, String format, Consumer<String> notes) {
    PictureText text = new PictureText(file);
    try {
      if (format.equals("png")) {
        text.readChunks();
      } else {
        text.readSegments();
      }
    } catch (IOException e) {
      notes.accept("Warning: some text in the picture is left out (" + e.getMessage() + ").");
    }
    return Metadata.NONE.with(text.items);
  }

  private ByteBuffer head(long position, int size) {
    ByteBuffer head = ByteBuffer.allocate(size);
    file.read(head, position);
    return head;
  }

  private void readChunks() throws IOException {
    for (long at = 8; at + 12 <= file.length(); ) {
      ByteBuffer head = head(at, 8);
      long length = Integer.toUnsignedLong(head.getInt(0));
      String type = StandardCharsets.ISO_8859_1.decode(head.position(4)).toString();
      if (Set.of("tEXt", "zTXt", "iTXt").contains(type) && at + 8 + length <= file.length()) {
        readChunk(type, new ByteArrayInputStream(take(file.stream(at + 8, length))));
      } else if (type.equals("tRNS") && at + 8 + length <= file.length()) {
        readTransparency(at + 8, length);
      }
      at = type.equals("IEND") ? file.length() : at + 12 + length;
    }
  }

  /** Takes the one grey or colour that is transparent in a picture of 8 or 16 bits. */
  private void readTransparency(long position, long length) {
    ByteBuffer form = head(DEPTH_AND_COLOUR, 2);
    if (form.get(0) >= 8
        && ((form.get(1) == 0 && length == 2) || (form.get(1) == 2 && length == 6))) {
      String values =
          head(position, (int) length)
              .flip()
              .asCharBuffer()
              .chars()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      items.put(new Metadata.Key("", NoDataColour.ITEM), values);
    }
  }

  private void readChunk(String type, InputStream chunk) throws IOException {
    String name = word(chunk).replaceAll("[ =:]", "_");
    boolean packed = type.equals("zTXt") || (type.equals("iTXt") && chunk.read() == 1);
    if (!type.equals("tEXt") && chunk.read() != 0) {
      throw new IOException("it is packed in an unknown way");
    } else if (type.equals("iTXt")) {
      // The language, and the name in that language.
      word(chunk);
      word(chunk);
    }
    byte[] text = packed ? take(new InflaterInputStream(chunk)) : chunk.readAllBytes();
    items.put(new Metadata.Key("", name), Text.decode(text));
  }

  private static String word(InputStream chunk) throws IOException {
    StringBuilder word = new StringBuilder();
    for (int next = chunk.read(); next > 0; next = chunk.read()) {
      word.append((char) next);
    }
    return word.toString();
  }

  private void readSegments() throws IOException {
    for (long at = 2; at + 4 <= file.length(); ) {
      ByteBuffer head = head(at, 4);
      int length = head.getChar(2);
      if (head.get(0) != -1
          || head.getChar(0) == JPEG_SCAN
          || length < 2
          || at + 2 + length > file.length()) {
        return;
      } else if (head.getChar(0) == JPEG_COMMENT) {
        items.put(
            new Metadata.Key("", "COMMENT"), Text.decode(take(file.stream(at + 4, length - 2))));
      }
      at += 2 + length;
    }
  }

  private byte[] take(InputStream stream) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(left + 1);
      left -= bytes.length;
      if (left < 0) {
        throw new IOException("there is more than " + (MAX_BYTES >> 20) + " MB");
      }
      return bytes;
    }
  }
}
