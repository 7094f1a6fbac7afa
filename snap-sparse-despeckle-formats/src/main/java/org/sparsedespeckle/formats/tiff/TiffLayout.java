package org.sparsedespeckle.formats.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteOrder;
import org.sparsedespeckle.formats.band.SampleType;
import org.sparsedespeckle.formats.codec.Compression;
import org.sparsedespeckle.formats.disk.InputFile;

/** How one image of a TIFF is cut into blocks, which are its strips or tiles. Immutable. */
final class TiffLayout {
  private static final long MAX_ROW_BYTES = 32 << 20;
  private static final int YCBCR = 6;

  /** Reading a band in place means reading all that share its blocks. More are taken apart. */
  private static final int MAX_INTERLEAVED = 8;

  final int width;
  final int height;
  final int bands;
  final int blockWidth;
  final int blockHeight;
  final SampleType type;
  final boolean complex;
  final Compression compression;

  /** The size of a sample in the file, both parts of a complex one together. */
  final int bits;

  /** 1 for none, 2 for differences of samples, 3 for differences of a float's bytes. */
  final int predictor;

  final ByteOrder fileOrder;

  /** The number of bands that share a block. */
  final int interleaved;

  TiffLayout(InputFile file, TiffTags tags) {
    long claimedWidth = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    long claimedHeight = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    long claimedBands = tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    file.checkSize(claimedWidth, claimedHeight, claimedBands);
    width = (int) claimedWidth;
    height = (int) claimedHeight;
    bands = (int) claimedBands;
    fileOrder = tags.order();
    interleaved = tags.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
    compression = Compression.of(file, tags.number(TIFF.TAG_COMPRESSION, 1));
    if (tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == YCBCR) {
      throw file.unsupported("YCbCr colours");
    } else if (tags.number(TIFF.TAG_FILL_ORDER, 1) != 1) {
      throw file.unsupported("its bits in reverse order");
    }

    long format = tags.number(TIFF.TAG_SAMPLE_FORMAT, 1);
    long size = tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    complex = (format == 5 || format == 6) && size % 2 == 0;
    type =
        (complex ? SampleType.of(format - 3, size / 2) : SampleType.of(format, size))
            .orElseThrow(() -> file.unsupported(size + "-bit samples of format " + format));
    bits = (int) size;

    long method = compression.takesPredictor() ? tags.number(TIFF.TAG_PREDICTOR, 1) : 1;
    if (method < 1 || method > 3 || (method > 1 && (isPacked() || bits > 64))) {
      throw file.unsupported("predictor " + method + " on " + bits + "-bit samples");
    }
    predictor = (int) method;

    long across = tags.number(TIFF.TAG_TILE_WIDTH, width);
    long down = tags.number(TIFF.TAG_TILE_HEIGTH, tags.number(TIFF.TAG_ROWS_PER_STRIP, height));
    if (across < 1 || down < 1 || across > Integer.MAX_VALUE) {
      throw file.damaged("its strips or tiles have no sensible size");
    } else if (across * pixelBytes() > MAX_ROW_BYTES) {
      throw file.unsupported("rows of more than " + (MAX_ROW_BYTES >> 20) + " MB");
    }
    blockWidth = (int) across;
    blockHeight = (int) Math.min(down, height);
  }

  /** Returns whether samples do not fill whole bytes in the file. */
  boolean isPacked() {
    return bits % 8 != 0;
  }

  /** Returns whether the file holds the rows just as they are read. */
  boolean isPlain() {
    return compression == Compression.NONE && !isPacked() && interleaved <= MAX_INTERLEAVED;
  }

  /** Returns the byte order of decoded rows. */
  ByteOrder order() {
    return predictor > 1 || isPacked() ? ByteOrder.LITTLE_ENDIAN : fileOrder;
  }

  int sampleBytes() {
    return complex ? 2 * type.bytes() : type.bytes();
  }

  int pixelBytes() {
    return interleaved * sampleBytes();
  }

  /** Returns the length of a block's decoded row. */
  int rowBytes() {
    return blockWidth * pixelBytes();
  }

  /** Returns the length of a block's row once it is decompressed, before any bits are widened. */
  int storedRowBytes() {
    return (int) (((long) blockWidth * interleaved * bits + 7) / 8);
  }

  int blocksAcross() {
    return (width - 1) / blockWidth + 1;
  }

  int blocksDown() {
    return (height - 1) / blockHeight + 1;
  }

  long blockCount() {
    return (long) blocksAcross() * blocksDown() * (bands / interleaved);
  }

  int block(int band, int column, int row) {
    return (band / interleaved * blocksDown() + row) * blocksAcross() + column;
  }

  /** Returns how many of a block's rows lie inside the image. */
  int rows(int block) {
    return Math.min(blockHeight, height - block / blocksAcross() % blocksDown() * blockHeight);
  }
}
