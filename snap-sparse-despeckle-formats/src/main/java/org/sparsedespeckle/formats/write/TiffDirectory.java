package org.sparsedespeckle.formats.write;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;

/** Lays out a little-endian TIFF directory, followed by the values that do not fit into it. */
record TiffDirectory(Tags tags, boolean big) {
  /** Returns the first bytes of a file whose first directory lies at a position. */
  static ByteBuffer signature(boolean big, long position) {
    ByteBuffer bytes = ByteBuffer.allocate(big ? 16 : 8).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put((byte) 'I').put((byte) 'I');
    if (big) {
      bytes.putShort((short) TIFF.BIGTIFF_MAGIC).putInt(Long.BYTES).putLong(position);
    } else {
      bytes.putShort((short) TIFF.TIFF_MAGIC).putInt((int) position);
    }
    return bytes.flip();
  }

  private int word() {
    return big ? Long.BYTES : Integer.BYTES;
  }

  private int entriesLength() {
    return (big ? Long.BYTES : Short.BYTES) + tags.all().size() * (4 + 2 * word()) + word();
  }

  /** Returns the room that a value takes after the entries, where each starts on an even byte. */
  private int room(Tag tag) {
    int length = tag.bytes().remaining();
    return length > word() ? length + length % 2 : 0;
  }

  int length() {
    return entriesLength() + tags.all().values().stream().mapToInt(this::room).sum();
  }

  /** Returns the bytes to write at a position. The last directory has 0 for the next. */
  ByteBuffer bytes(long position, long next) {
    ByteBuffer bytes = ByteBuffer.allocate(length()).order(ByteOrder.LITTLE_ENDIAN);
    if (big) {
      bytes.putLong(tags.all().size());
    } else {
      bytes.putShort((short) tags.all().size());
    }
    int free = entriesLength();
    for (Map.Entry<Integer, Tag> entry : tags.all().entrySet()) {
      Tag tag = entry.getValue();
      bytes.putShort(entry.getKey().shortValue()).putShort((short) tag.type());
      putWord(bytes, tag.count());
      int place = room(tag) > 0 ? free : bytes.position();
      putWord(bytes, room(tag) > 0 ? position + free : 0);
      bytes.put(place, tag.bytes(), 0, tag.bytes().remaining());
      free += room(tag);
    }
    putWord(bytes, next);
    return bytes.clear();
  }

  private void putWord(ByteBuffer bytes, long value) {
    if (big) {
      bytes.putLong(value);
    } else {
      bytes.putInt((int) value);
    }
  }
}
