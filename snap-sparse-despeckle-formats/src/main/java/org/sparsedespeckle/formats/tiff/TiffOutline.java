package org.sparsedespeckle.formats.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.formats.disk.InputFile;
import org.sparsedespeckle.formats.labels.Tag;
import org.sparsedespeckle.formats.labels.Tags;

/**
 * What a TIFF's header tells of who wrote it, even if its pixels are missing.
 *
 * @param gdalMetadata the XML of that tag, or nothing
 * @param isCut whether the file ends before its last tile
 * @param hasReleaseLayout whether it is laid out as 1.0.0 and 1.1.0 laid out their outputs
 */
public record TiffOutline(
    long width, long height, String gdalMetadata, boolean isCut, boolean hasReleaseLayout) {
  private static final int FLOATS = 3;

  /** Returns nothing unless the path leads to a TIFF whose header can be read. */
  public static Optional<TiffOutline> of(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (InputFile file = new InputFile(path)) {
      return TiffFile.recognises(file)
          ? Optional.of(read(TiffTags.read(file).get(0), file.length()))
          : Optional.empty();
    } catch (BadInputException | AccessDeniedException e) {
      return Optional.empty();
    }
  }

  private static TiffOutline read(TiffTags tags, long length) {
    long width = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    long height = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    long[] offsets = tags.numbers(TIFF.TAG_TILE_OFFSETS);
    long[] counts = tags.numbers(TIFF.TAG_TILE_BYTE_COUNTS);
    boolean cut =
        IntStream.range(0, Math.min(offsets.length, counts.length))
            .anyMatch(i -> counts[i] > length - offsets[i]);
    boolean tiles =
        offsets.length > 0
            && tags.order() == ByteOrder.LITTLE_ENDIAN
            && tags.number(TIFF.TAG_BITS_PER_SAMPLE, 0) == Float.SIZE
            && tags.number(TIFF.TAG_SAMPLE_FORMAT, 0) == FLOATS
            && tags.number(TIFF.TAG_TILE_WIDTH, 0) == tileSide(width)
            && tags.number(TIFF.TAG_TILE_HEIGTH, 0) == tileSide(height);
    String xml = tags.text(Tags.GDAL_METADATA).orElse("");
    return new TiffOutline(width, height, xml, cut, tiles && isUnlikeOthers(tags, offsets[0]));
  }

  private static long tileSide(long length) {
    return (Math.min(length, 256) + 15) / 16 * 16;
  }

  /**
   * Others can write the same tiles. But libtiff stores a width in the smallest type that holds it,
   * and tifffile stores a tile's in a long one. Once GDAL has edited an output's header, only the
   * place of uncompressed pixels is left to tell.
   */
  private static boolean isUnlikeOthers(TiffTags tags, long firstTile) {
    return (type(tags, TIFF.TAG_IMAGE_WIDTH) == TIFF.TYPE_LONG
            && type(tags, TIFF.TAG_TILE_WIDTH) == TIFF.TYPE_SHORT)
        || (tags.number(TIFF.TAG_COMPRESSION, 1) == 1 && firstTile > 0 && firstTile % 4096 == 0);
  }

  private static int type(TiffTags tags, int number) {
    return tags.get(number).map(Tag::type).orElse(0);
  }
}
