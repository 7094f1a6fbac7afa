package org.sparsedespeckle.cli.io.write;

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

  /** Returns where a pixel lies among the uncompressed tiles. */
  long position(int band, int x, int y) {
    long tile = (long) band * tilesInBand() + (long) (y / tileHeight) * across() + x / tileWidth;
    long pixel = (long) (y % tileHeight) * tileWidth + x % tileWidth;
    return tile * tileBytes() + pixel * Float.BYTES;
  }
}
