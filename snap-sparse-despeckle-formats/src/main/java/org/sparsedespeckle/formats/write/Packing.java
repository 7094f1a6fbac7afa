package org.sparsedespeckle.formats.write;

import org.sparsedespeckle.formats.codec.TileCodec;

/**
 * How an output is stored.
 *
 * @param cloudOptimised whether it gets overviews, in the order that readers on a network need
 */
public record Packing(TileCodec codec, boolean cloudOptimised) {
  public static final Packing PLAIN = new Packing(TileCodec.NONE, false);
}
