package org.sparsedespeckle.core.internal.aggregation;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Brings an estimate from cells back to pixels.
 *
 * <p>A pixel mixes the logarithms of the four nearest cells, by nearness and by how well each one
 * explains the pixel's own sample. On flat ground the cells agree, and the sample has no say. At a
 * coast it says which side the pixel is on.
 */
public final class Enlarger {
  /** How many cells around a pixel's own are read. */
  public static final int HALO = 1;

  private final Grid grid;
  private final float looks;

  /** Prepares for a grid, and for the looks of single pixels. */
  public Enlarger(Grid grid, double looks) {
    this.grid = grid;
    this.looks = (float) looks;
  }

  /** Returns the estimate on a region, with NaN where the samples have it. */
  public Plane enlarge(Plane cells, Plane samples, Region region) {
    if (grid.longest() == 1) {
      return cells;
    }
    Plane logs = cells.copy(grid.cells(region).grow(HALO));
    for (int y = logs.top(); y < logs.bottom(); y++) {
      FastMath.log(logs.row(y));
    }
    int[] columns = new int[region.width()];
    float[] shares = new float[columns.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = before(region.x() + i, grid.across()) - logs.left();
      shares[i] = past(region.x() + i, grid.across());
    }
    Plane pixels = samples.copy(region);
    for (int y = pixels.top(); y < pixels.bottom(); y++) {
      int above = before(y, grid.down());
      float[][] rows = {logs.row(above), logs.row(above + 1)};
      enlarge(rows, past(y, grid.down()), columns, shares, pixels.row(y));
    }
    return pixels;
  }

  /** Returns the last cell whose centre is not after a pixel's. */
  private static int before(int pixel, int side) {
    return Math.floorDiv(2 * pixel + 1 - side, 2 * side);
  }

  /** Returns how far a pixel lies from that centre to the next, from 0 to 1. */
  private static float past(int pixel, int side) {
    return Math.floorMod(2 * pixel + 1 - side, 2 * side) / (2f * side);
  }

  /** Replaces a row of samples by the estimate. */
  private void enlarge(float[][] rows, float down, int[] columns, float[] shares, float[] row) {
    for (int i = 0; i < row.length; i++) {
      float sample = FastMath.log(Math.max(row[i], 0));
      float sum = 0;
      float total = 0;
      for (int corner = 0; corner < 4; corner++) {
        float level = rows[corner >> 1][columns[i] + (corner & 1)];
        float near = (corner < 2 ? 1 - down : down) * (corner % 2 == 0 ? 1 - shares[i] : shares[i]);
        if (near > 0 && !Float.isNaN(level)) {
          // A Student's law, whose heavy tails keep a wild sample from ruling out every cell.
          float miss = 1 + looks * (sample - level) * (sample - level) / 8;
          float share = near / (miss * miss * (miss * miss));
          sum += share * level;
          total += share;
        }
      }
      row[i] = FastMath.exp(sum / total);
    }
  }
}
