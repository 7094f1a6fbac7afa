package org.sparsedespeckle.cli.io.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.cli.io.band.Conversion;
import org.sparsedespeckle.cli.io.band.StoredBand;
import org.sparsedespeckle.core.Region;

/** One band of a TIFF. It reads only the rows and columns that a region needs. */
final class TiffBand implements StoredBand {
  /** Reading this many bytes that are not needed costs about as much as one more read. */
  private static final int MAX_GAP = 4096;

  /** The pixels of one block, and those of them that are wanted. */
  private record Part(int block, Region bounds, Region wanted) {}

  /** Takes part of a row from the file's bytes to its place in a result. */
  private interface Rows {
    void convert(ByteBuffer buffer, int from, int to, int count);
  }

  /** Fills the places in a result that the file leaves out. */
  private interface Holes {
    void fill(int start, int end);
  }

  private final TiffBlocks blocks;
  private final TiffLayout layout;
  private final int index;

  TiffBand(TiffBlocks blocks, int index) {
    this.blocks = blocks;
    this.layout = blocks.layout();
    this.index = index;
  }

  @Override
  public float[] read(Region region, Conversion conversion) {
    float[] samples = new float[region.size()];
    double[] real = new double[region.width()];
    double[] imaginary = new double[region.width()];
    SampleType type = layout.type;
    int step = blocks.step();
    Rows rows =
        (buffer, from, to, count) -> {
          if (type == SampleType.FLOAT32 && step == Float.BYTES && !conversion.scales()) {
            buffer.position(from).asFloatBuffer().get(samples, to, count);
            conversion.mask(samples, to, count);
            return;
          }
          type.read(buffer, from, step, real, count);
          if (layout.complex) {
            type.read(buffer, from + type.bytes(), step, imaginary, count);
            conversion.intensity(real, imaginary, samples, to, count);
          } else {
            conversion.real(real, samples, to, count);
          }
        };
    new Reading(region, rows, (to, end) -> Arrays.fill(samples, to, end, conversion.empty())).run();
    return samples;
  }

  @Override
  public double[] numbers(Region region, Conversion conversion) {
    double[] numbers = new double[region.size()];
    double[] row = new double[region.width()];
    double empty = conversion.unscaled().empty();
    Rows rows =
        (buffer, from, to, count) -> {
          layout.type.read(buffer, from, blocks.step(), row, count);
          conversion.numbers(row, numbers, to, count);
        };
    new Reading(region, rows, (to, end) -> Arrays.fill(numbers, to, end, empty)).run();
    return numbers;
  }

  private List<Part> parts(Region region) {
    List<Part> parts = new ArrayList<>();
    int wide = layout.blockWidth;
    int high = layout.blockHeight;
    for (int y = region.y() / high * high; y < region.y() + region.height(); y += high) {
      for (int x = region.x() / wide * wide; x < region.x() + region.width(); x += wide) {
        Region bounds = new Region(x, y, wide, high);
        int block = layout.block(index, x / wide, y / high);
        parts.add(new Part(block, bounds, bounds.intersect(region)));
      }
    }
    return parts;
  }

  /** The buffer of one call. */
  private final class Reading {
    private final Region region;
    private final Rows result;
    private final Holes holes;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Reading(Region region, Rows result, Holes holes) {
      this.region = region;
      this.result = result;
      this.holes = holes;
    }

    void run() {
      List<Part> parts = parts(region);
      parts.forEach(part -> blocks.offerToDecode(part.block()));
      parts.forEach(this::add);
    }

    private void add(Part part) {
      Region wanted = part.wanted();
      int width = wanted.width();
      int to = (wanted.y() - region.y()) * region.width() + wanted.x() - region.x();
      if (blocks.isSparse(part.block())) {
        for (int row = 0; row < wanted.height(); row++, to += region.width()) {
          holes.fill(to, to + width);
        }
        return;
      }
      int rowBytes = layout.blockWidth * blocks.step();
      int span = (width - 1) * blocks.step() + layout.sampleBytes();
      int atOnce = rowBytes - span > MAX_GAP ? 1 : TiffBlocks.CHUNK / rowBytes + 1;
      long start =
          blocks.start(index)
              + (long) (wanted.y() - part.bounds().y()) * rowBytes
              + (long) (wanted.x() - part.bounds().x()) * blocks.step();
      for (int first = 0; first < wanted.height(); first += atOnce) {
        int rows = Math.min(atOnce, wanted.height() - first);
        int size = (rows - 1) * rowBytes + span;
        if (buffer.capacity() < size) {
          buffer = ByteBuffer.allocate(size).order(layout.order());
        }
        blocks.read(part.block(), start + (long) first * rowBytes, buffer.clear().limit(size));
        for (int row = 0; row < rows; row++, to += region.width()) {
          result.convert(buffer, row * rowBytes, to, width);
        }
      }
    }
  }

  @Override
  public int width() {
    return layout.width;
  }

  @Override
  public int height() {
    return layout.height;
  }

  @Override
  public boolean isInteger() {
    return layout.type.isInteger();
  }

  @Override
  public boolean isWide() {
    return layout.type.bytes() >= Float.BYTES && layout.type != SampleType.FLOAT32;
  }

  @Override
  public boolean isLong() {
    return isInteger() && layout.type.bytes() == Long.BYTES;
  }

  @Override
  public boolean isComplex() {
    return layout.complex;
  }
}
