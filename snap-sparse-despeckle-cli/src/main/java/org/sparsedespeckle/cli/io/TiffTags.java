package org.sparsedespeckle.cli.io;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;

/** The tags of one image in a TIFF, by type. A tag that has the wrong type counts as damage. */
final class TiffTags {
  /** Four times what the strips of the tallest image need. Only a damaged header asks for more. */
  private static final long MAX_HEADER_BYTES = 64 << 20;

  private final InputFile file;
  private final Directory directory;
  private final ByteOrder order;

  private TiffTags(InputFile file, Directory directory, ByteOrder order) {
    this.file = file;
    this.directory = directory;
    this.order = order;
  }

  /** Returns the tags of each image in a file, which has at least one. */
  static List<TiffTags> read(InputFile file) {
    List<TiffTags> images = new ArrayList<>();
    try (SeekableStream stream = new SeekableStream(file, MAX_HEADER_BYTES)) {
      CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(stream);
      for (int i = 0; i < all.directoryCount(); i++) {
        images.add(new TiffTags(file, all.getDirectory(i), stream.getByteOrder()));
      }
    } catch (BadInputException | UncheckedIOException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The library allocates whatever a tag claims, up to the file's length.
      throw file.damaged("its header makes no sense", e);
    }
    if (images.isEmpty()) {
      throw file.damaged("its header is missing");
    }
    return images;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return directory.getEntryById(tag) != null;
  }

  /** Returns a tag's whole numbers, or none if it is absent. */
  long[] numbers(int tag) {
    Object value = value(tag);
    if (value == null) {
      return new long[0];
    } else if (value instanceof long[] longs) {
      return longs;
    } else if (value instanceof int[] ints) {
      return Arrays.stream(ints).asLongStream().toArray();
    } else if (value instanceof Integer || value instanceof Long || value instanceof Short) {
      return new long[] {((Number) value).longValue()};
    }
    throw unreadable(tag);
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
    Object value = value(tag);
    if (value instanceof String[] parts) {
      value = String.join("\0", parts);
    }
    if (value != null && !(value instanceof String)) {
      throw unreadable(tag);
    }
    return Optional.ofNullable((String) value).filter(text -> !text.isBlank());
  }

  /** Returns whether a tag is there and holds text. Private tags may hold anything. */
  boolean hasText(int tag) {
    return value(tag) instanceof String || value(tag) instanceof String[];
  }

  /** Returns a tag of text, shorts or doubles, ready to be written again. */
  Entry copy(int tag) {
    Object value = value(tag);
    if (hasText(tag)) {
      // GeoTIFF keys count bytes, so a byte that is not UTF-8 must stay one byte.
      return TiffHeader.text(tag, text(tag).orElse("").replace('\ufffd', '?'));
    } else if (value instanceof double[] || value instanceof Double) {
      return new TIFFEntry(tag, TIFF.TYPE_DOUBLE, value);
    } else if (value instanceof float[] floats) {
      double[] doubles = new double[floats.length];
      Arrays.setAll(doubles, i -> floats[i]);
      return new TIFFEntry(tag, TIFF.TYPE_DOUBLE, doubles);
    }
    return new TIFFEntry(tag, TIFF.TYPE_SHORT, numbers(tag));
  }

  private @Nullable Object value(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null ? null : entry.getValue();
  }

  BadInputException unreadable(int tag) {
    return file.damaged("tag " + tag + " cannot be read");
  }
}
