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
    List<Part> parts = parts(region);
    for (Part part : parts) {
      blocks.offerToDecode(part.block());
    }
    Reading reading = new Reading(region, conversion);
    for (Part part : parts) {
      reading.add(part);
    }
    return reading.samples;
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

  /** The result and the buffers of one call. */
  private final class Reading {
    private final Region region;
    private final Conversion conversion;
    private final float[] samples;
    private final double[] real;
    private final double[] imaginary;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Reading(Region region, Conversion conversion) {
      this.conversion = conversion;
      this.region = region;
      samples = new float[region.size()];
      real = new double[region.width()];
      imaginary = new double[region.width()];
    }

    void add(Part part) {
      Region wanted = part.wanted();
      int width = wanted.width();
      int to = (wanted.y() - region.y()) * region.width() + wanted.x() - region.x();
      if (blocks.isSparse(part.block())) {
        for (int row = 0; row < wanted.height(); row++, to += region.width()) {
          Arrays.fill(samples, to, to + width, conversion.empty());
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
          convert(row * rowBytes, to, width);
        }
      }
    }

    private void convert(int from, int to, int count) {
      SampleType type = layout.type;
      int step = blocks.step();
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
  public boolean isComplex() {
    return layout.complex;
  }
}
