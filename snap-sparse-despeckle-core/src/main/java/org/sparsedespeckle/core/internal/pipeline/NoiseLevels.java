package org.sparsedespeckle.core.internal.pipeline;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * The noise deviation across the input of a {@link CodingPass}.
 *
 * @param cells the deviation in each cell of the {@link LooksMap}
 * @param shift the base-2 logarithm of a cell's side in the pass's pixels
 * @param factor the share of that deviation that the pass's input has
 * @param gain a further factor by a patch's mean, if the noise depends on that
 */
record NoiseLevels(Plane cells, int shift, float factor, Optional<DoubleUnaryOperator> gain) {
  NoiseLevels(Plane cells) {
    this(cells, Integer.numberOfTrailingZeros(LooksMap.CELL), 1, Optional.empty());
  }

  NoiseLevels withGain(Optional<DoubleUnaryOperator> byMean) {
    return new NoiseLevels(cells, shift, factor, byMean);
  }

  NoiseLevels scaled(double share) {
    return new NoiseLevels(cells, shift, (float) (factor * share), gain);
  }

  /** Returns the levels for a plane of half the resolution. */
  NoiseLevels halved() {
    return new NoiseLevels(cells, shift - 1, factor, gain);
  }

  /** Returns the deviation at the centre of the patch with a given corner and side. */
  float ofPatch(int x, int y, int side) {
    return factor * cells.nearest((x + side / 2) >> shift, (y + side / 2) >> shift);
  }
}
