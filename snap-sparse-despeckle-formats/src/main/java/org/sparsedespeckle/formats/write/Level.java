package org.sparsedespeckle.formats.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.disk.Scratch;

/** The uncompressed tiles of an image or of one of its overviews, in scratch space. */
record Level(TileGrid grid, Scratch scratch, long start) {
  static Level reserve(TileGrid grid, Scratch scratch) {
    return new Level(grid, scratch, scratch.reserve(grid.bytes()));
  }

  byte[] read(int tile) {
    byte[] bytes = new byte[grid.tileBytes()];
    scratch.read(ByteBuffer.wrap(bytes), start + (long) tile * bytes.length);
    return bytes;
  }

  /** Makes one of this overview's tiles from the four that it covers in the level before. */
  void shrink(Level finer, int tile, Gaps gaps) {
    int band = tile / grid.tilesInBand();
    Region bounds = grid.bounds(tile);
    double[] samples = new double[grid.tileWidth() * grid.tileHeight()];
    for (int quarter = 0; quarter < 4; quarter++) {
      int x = quarter % 2 * grid.tileWidth();
      int y = quarter / 2 * grid.tileHeight();
      if (2 * bounds.x() + x < finer.grid.width() && 2 * bounds.y() + y < finer.grid.height()) {
        int source = finer.grid.tile(band, 2 * bounds.x() + x, 2 * bounds.y() + y);
        finer.halve(source, gaps, samples, y / 2 * grid.tileWidth() + x / 2);
      }
    }
    scratch.write(grid.bytes(samples), start + (long) tile * grid.tileBytes());
  }

  /**
   * Gives each square of four pixels the mean of its valid ones, or in a copied layer the first of
   * them. A square with none stays the gap that it is.
   */
  private void halve(int tile, Gaps gaps, double[] to, int corner) {
    int band = tile / grid.tilesInBand();
    int most = gaps.bands().get(band).isCopied() ? 1 : 4;
    double[] markers = gaps.markers(band);
    Region bounds = grid.bounds(tile);
    int step = grid.tileWidth();
    ByteBuffer from = ByteBuffer.wrap(read(tile)).order(ByteOrder.LITTLE_ENDIAN);
    double[] means = new double[(bounds.width() + 1) / 2];
    for (int y = 0; y < bounds.height(); y += 2) {
      for (int x = 0; x < bounds.width(); x += 2) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < 4 && count < most; i++) {
          boolean inside = x + i % 2 < bounds.width() && y + i / 2 < bounds.height();
          double sample = grid.sample(from, (y + i / 2) * step + x + i % 2);
          if (inside && Double.isFinite(sample) && sample != markers[0] && sample != markers[1]) {
            sum += sample;
            count++;
          }
        }
        means[x / 2] = count == 0 ? Double.NaN : most == 1 ? sum : (float) (sum / count);
        to[corner + y / 2 * step + x / 2] =
            count == 0 ? grid.sample(from, y * step + x) : Double.NaN;
      }
      gaps.encode(band, means);
      for (int x = 0, at = corner + y / 2 * step; x < means.length; x++, at++) {
        to[at] = Double.isNaN(to[at]) ? means[x] : to[at];
      }
    }
  }
}
