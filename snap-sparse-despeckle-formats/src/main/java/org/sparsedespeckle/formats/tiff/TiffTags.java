package org.sparsedespeckle.formats.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.Tag;

/**
 * One directory of a TIFF. A tag's bytes are read when it is asked for, so that one which is not
 * needed can do no harm. A tag that has the wrong type counts as damage.
 */
final class TiffTags {
  /** Four times what the strips of the tallest image need. Only a damaged header asks for more. */
  private static final int MAX_TAG_BYTES = 32 << 20;

  /** An image, its overviews and their masks take fewer. Later ones are not looked at. */
  private static final int MAX_DIRECTORIES = 128;

  private static final int MAX_TAGS = 4096;

  /** Where a tag's values lie in the file. */
  private record Place(int type, long count, long position) {}

  private final InputFile file;
  private final ByteOrder order;
  private final Map<Integer, Place> places = new HashMap<>();
  private final long next;

  /** Reads the directory at a position. Offsets and counts take {@code word} bytes. */
  private TiffTags(InputFile file, ByteOrder order, int word, long position) {
    this.file = file;
    this.order = order;
    int head = word == Long.BYTES ? Long.BYTES : Short.BYTES;
    long count = unsigned(bytes(file, order, position, head), head);
    if (count < 1 || count > MAX_TAGS) {
      throw file.damaged("its header makes no sense");
    }
    int entry = 4 + 2 * word;
    ByteBuffer entries = bytes(file, order, position + head, (int) count * entry + word);
    for (int i = 0; i < count; i++) {
      int tag = entries.getChar();
      int type = entries.getChar();
      long values = unsigned(entries, word);
      long inline = position + head + entries.position();
      long offset = unsigned(entries, word);
      boolean fits = values >= 0 && values <= word && values * Tag.size(type) <= word;
      places.putIfAbsent(tag, new Place(type, values, fits ? inline : offset));
    }
    next = unsigned(entries, word);
  }

  /** Returns the tags of each image in a file, which has at least one. */
  static List<TiffTags> read(InputFile file) {
    ByteBuffer start = bytes(file, ByteOrder.BIG_ENDIAN, 0, 4);
    ByteOrder order = start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int word = start.order(order).getShort(2) == TIFF.BIGTIFF_MAGIC ? Long.BYTES : Integer.BYTES;
    List<TiffTags> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    long position = unsigned(bytes(file, order, word, word), word);
    while (position != 0 && seen.add(position) && images.size() < MAX_DIRECTORIES) {
      TiffTags tags = new TiffTags(file, order, word, position);
      images.add(tags);
      position = tags.next;
    }
    if (images.isEmpty()) {
      throw file.damaged("its header is missing");
    }
    return images;
  }

  private static ByteBuffer bytes(InputFile file, ByteOrder order, long position, int count) {
    if (position < 0 || position > file.length() - count) {
      throw file.damaged("it ends early");
    }
    ByteBuffer bytes = ByteBuffer.allocate(count).order(order);
    file.read(bytes, position);
    return bytes.flip();
  }

  private static long unsigned(ByteBuffer from, int size) {
    return switch (size) {
      case Short.BYTES -> from.getChar();
      case Integer.BYTES -> Integer.toUnsignedLong(from.getInt());
      default -> from.getLong();
    };
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return places.containsKey(tag);
  }

  Optional<Tag> get(int tag) {
    Place place = places.get(tag);
    if (place == null || place.count() == 0) {
      return Optional.empty();
    }
    int size = Tag.size(place.type());
    if (size == 0 || place.count() < 0 || place.count() > file.length()) {
      throw unreadable(tag);
    } else if (place.count() * size > MAX_TAG_BYTES) {
      throw file.unsupported("a tag of more than " + (MAX_TAG_BYTES >> 20) + " MB");
    }
    byte[] bytes = bytes(file, order, place.position(), (int) place.count() * size).array();
    boolean ratio = place.type() == TIFF.TYPE_RATIONAL || place.type() == TIFF.TYPE_SRATIONAL;
    int last = (ratio ? Integer.BYTES : size) - 1;
    if (order == ByteOrder.BIG_ENDIAN && last > 0) {
      byte[] big = bytes.clone();
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = big[i ^ last];
      }
    }
    return Optional.of(new Tag(place.type(), bytes));
  }

  /** Returns a tag's whole numbers, or none if it is absent. */
  long[] numbers(int tag) {
    Optional<Tag> found = get(tag);
    if (found.isPresent() && !found.get().holdsIntegers()) {
      throw unreadable(tag);
    }
    return found.map(Tag::numbers).orElse(new long[0]);
  }

  /** Returns a tag's one number, which it may repeat for each band. */
  long number(int tag, long absent) {
    long[] numbers = numbers(tag);
    for (long number : numbers) {
      if (number != numbers[0]) {
        throw file.unsupported("bands of different types");
      }
    }
    return numbers.length == 0 ? absent : numbers[0];
  }

  Optional<String> text(int tag) {
    if (has(tag) && !hasText(tag)) {
      throw unreadable(tag);
    }
    return get(tag).map(Tag::text).filter(text -> !text.isBlank());
  }

  /** Returns whether a tag is there and holds text. Private tags may hold anything. */
  boolean hasText(int tag) {
    Place place = places.get(tag);
    return place != null && Tag.size(place.type()) == 1;
  }

  private BadInputException unreadable(int tag) {
    return file.damaged("tag " + tag + " cannot be read");
  }
}
