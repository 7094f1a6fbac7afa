package org.sparsedespeckle.core.internal.speckle;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Looks that need no measuring, such as those of a mean of bands where some have a gap.
 *
 * @param factors the looks in each cell over the regime's, or NaN where there is no data
 * @param grid the cells
 */
public record KnownLooks(Plane factors, Grid grid) {
  /** Returns the least factor among some pixels, and at most 1. */
  float least(Region pixels) {
    Region cells = grid.cells(pixels).intersect(factors.region());
    float least = 1;
    for (int y = cells.y(); y < cells.y() + cells.height(); y++) {
      for (int x = cells.x(); x < cells.x() + cells.width(); x++) {
        least = factors.get(x, y) < least ? factors.get(x, y) : least;
      }
    }
    return least;
  }
}
