package org.sparsedespeckle.formats.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Region;

/**
 * How floating-point bands are cut into tiles, which are numbered row by row and band after band.
 */
record TileGrid(int width, int height, int bands, int tileWidth, int tileHeight, int sampleBytes) {
  private static final int SIDE = 256;

  static TileGrid of(int width, int height, int bands, boolean wide) {
    return new TileGrid(
        width, height, bands, side(width), side(height), wide ? Double.BYTES : Float.BYTES);
  }

  /** A tile's sides must be multiples of 16. */
  private static int side(int length) {
    return (Math.min(length, SIDE) + 15) / 16 * 16;
  }

  /** Returns the grid of the next overview. */
  private TileGrid halved() {
    return new TileGrid(
        (width + 1) / 2, (height + 1) / 2, bands, tileWidth, tileHeight, sampleBytes);
  }

  /** Returns this grid, and those of its overviews down to one tile if they are wanted. */
  List<TileGrid> levels(boolean overviews) {
    List<TileGrid> levels = new ArrayList<>(List.of(this));
    for (TileGrid last = this; overviews && last.tilesInBand() > 1; levels.add(last)) {
      last = last.halved();
    }
    return levels;
  }

  int across() {
    return (width - 1) / tileWidth + 1;
  }

  private int down() {
    return (height - 1) / tileHeight + 1;
  }

  int tilesInBand() {
    return Math.multiplyExact(across(), down());
  }

  int tiles() {
    return Math.multiplyExact(tilesInBand(), bands);
  }

  int tileBytes() {
    return tileWidth * tileHeight * sampleBytes;
  }

  /** Returns the length of all tiles, uncompressed. */
  long bytes() {
    return (long) across() * down() * bands * tileBytes();
  }

  /** Returns the tile that holds a pixel. */
  int tile(int band, int x, int y) {
    return band * tilesInBand() + y / tileHeight * across() + x / tileWidth;
  }

  /** Returns the pixels of a tile that lie inside the image. */
  Region bounds(int tile) {
    int place = tile % tilesInBand();
    return new Region(
            place % across() * tileWidth, place / across() * tileHeight, tileWidth, tileHeight)
        .intersect(new Region(0, 0, width, height));
  }

  /** Returns where a pixel lies among the uncompressed tiles. */
  long position(int band, int x, int y) {
    long tile = tile(band, x, y);
    long pixel = (long) (y % tileHeight) * tileWidth + x % tileWidth;
    return tile * tileBytes() + pixel * sampleBytes;
  }

  /** Returns samples as the file holds them. */
  ByteBuffer bytes(double[] samples) {
    ByteBuffer bytes =
        ByteBuffer.allocate(samples.length * sampleBytes).order(ByteOrder.LITTLE_ENDIAN);
    if (sampleBytes == Double.BYTES) {
      bytes.asDoubleBuffer().put(samples);
    } else {
      for (int i = 0; i < samples.length; i++) {
        bytes.putFloat(i * Float.BYTES, (float) samples[i]);
      }
    }
    return bytes;
  }

  double sample(ByteBuffer tile, int index) {
    int at = index * sampleBytes;
    return sampleBytes == Double.BYTES ? tile.getDouble(at) : tile.getFloat(at);
  }
}
