package org.sparsedespeckle.cli.io.write;

import org.sparsedespeckle.core.Region;

/** How float32 bands are cut into tiles, which are numbered row by row and band after band. */
record TileGrid(int width, int height, int bands, int tileWidth, int tileHeight) {
  private static final int SIDE = 256;

  static TileGrid of(int width, int height, int bands) {
    return new TileGrid(width, height, bands, side(width), side(height));
  }

  /** A tile's sides must be multiples of 16. */
  private static int side(int length) {
    return (Math.min(length, SIDE) + 15) / 16 * 16;
  }

  /** Returns the grid of the next overview. */
  TileGrid halved() {
    return new TileGrid((width + 1) / 2, (height + 1) / 2, bands, tileWidth, tileHeight);
  }

  int across() {
    return (width - 1) / tileWidth + 1;
  }

  int tilesInBand() {
    return Math.multiplyExact(across(), (height - 1) / tileHeight + 1);
  }

  int tiles() {
    return Math.multiplyExact(tilesInBand(), bands);
  }

  int tileBytes() {
    return tileWidth * tileHeight * Float.BYTES;
  }

  /** Returns the length of all tiles, uncompressed. */
  long bytes() {
    return (long) tiles() * tileBytes();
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
    return tile * tileBytes() + pixel * Float.BYTES;
  }
}
