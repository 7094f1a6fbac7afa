package org.sparsedespeckle.formats.envi;

import java.nio.ByteBuffer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.band.TypedBand;
import org.sparsedespeckle.formats.disk.InputFile;

/** One band of a raw file. It reads only the rows and columns that a region needs. */
final class RawBand extends TypedBand {
  private static final int CHUNK = 1 << 16;

  private final InputFile file;
  private final RawLayout layout;
  private final int index;

  RawBand(InputFile file, RawLayout layout, int index) {
    super(layout.type(), layout.complex());
    this.file = file;
    this.layout = layout;
    this.index = index;
  }

  @Override
  protected int step() {
    return layout.step();
  }

  @Override
  protected void visit(Region region, Rows rows, Holes holes) {
    int atOnce = Math.min(region.width(), CHUNK / step());
    ByteBuffer buffer = ByteBuffer.allocate(atOnce * step()).order(layout.order());
    for (int y = 0; y < region.height(); y++) {
      for (int x = 0; x < region.width(); x += atOnce) {
        int count = Math.min(atOnce, region.width() - x);
        buffer.clear().limit((count - 1) * step() + layout.sampleBytes());
        file.read(buffer, layout.position(index, region.x() + x, region.y() + y));
        rows.convert(buffer, 0, y * region.width() + x, count);
      }
    }
  }

  @Override
  public int width() {
    return layout.width();
  }

  @Override
  public int height() {
    return layout.height();
  }
}
