package org.sparsedespeckle.formats.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.TypedBand;

/** One band of a TIFF. It reads only the rows and columns that a region needs. */
final class TiffBand extends TypedBand {
  /** Reading this many bytes that are not needed costs about as much as one more read. */
  private static final int MAX_GAP = 4096;

  /** The pixels of one block, and those of them that are wanted. */
  private record Part(int block, Region bounds, Region wanted) {}

  private final TiffBlocks blocks;
  private final TiffLayout layout;
  private final int index;

  TiffBand(TiffBlocks blocks, int index) {
    super(blocks.layout().type, blocks.layout().complex);
    this.blocks = blocks;
    this.layout = blocks.layout();
    this.index = index;
  }

  @Override
  protected int step() {
    return blocks.step();
  }

  @Override
  protected void visit(Region region, Rows rows, Holes holes) {
    new Reading(region, rows, holes).run();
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
}
