package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * The noise deviation across the input of a {@link Stage}.
 *
 * @param cells the deviation in each cell of the {@link LooksMap}
 * @param shift the base-2 logarithm of a cell's side in the stage's pixels
 * @param factor the share of that deviation that the stage's input has
 */
record NoiseLevels(Plane cells, int shift, float factor) {
  NoiseLevels(Plane cells) {
    this(cells, Integer.numberOfTrailingZeros(LooksMap.CELL), 1);
  }

  NoiseLevels scaled(double share) {
    return new NoiseLevels(cells, shift, (float) (factor * share));
  }

  /** Returns the levels for a plane of half the resolution. */
  NoiseLevels halved() {
    return new NoiseLevels(cells, shift - 1, factor);
  }

  /** Returns the deviation at the centre of the patch with a given corner and side. */
  float ofPatch(int x, int y, int side) {
    return factor * cells.nearest((x + side / 2) >> shift, (y + side / 2) >> shift);
  }
}
