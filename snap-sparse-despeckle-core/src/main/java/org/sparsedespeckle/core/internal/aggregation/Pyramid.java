package org.sparsedespeckle.core.internal.aggregation;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Joins an estimate with one made at half the resolution. Patches cannot tell noise that is wider
 * than they are from the scene, and leave it as blotches; patches of twice the width can.
 */
public final class Pyramid {
  private static final Blur SMOOTH = Blur.gaussian(0.7);

  /** The share of the low frequencies that comes from the coarse estimate. */
  private static final float SHARE = 0.8f;

  /** How many pixels around a region both estimates must cover. */
  public static final int HALO = 2 * (SMOOTH.radius() + 2);

  private Pyramid() {}

  /** Returns the fine estimate on a region, with its low frequencies drawn to the coarse one's. */
  public static Plane fuse(Plane fine, Plane coarse, Region region) {
    Plane gap = Grid.PAIRS.average(fine);
    float[] line = new float[gap.width()];
    for (int y = gap.top(); y < gap.bottom(); y++) {
      coarse.read(gap.left(), y, line);
      Rows.add(gap.row(y), -1, line);
    }
    Plane smooth = SMOOTH.apply(gap, Plane.cells(region, 2).grow(1));
    Plane fused = fine.copy(region);
    float[] mixed = new float[smooth.width()];
    for (int y = fused.top(); y < fused.bottom(); y++) {
      Rows.scale(mixed, -0.75f * SHARE, smooth.row(y / 2));
      Rows.add(mixed, -0.25f * SHARE, smooth.row(y / 2 + 2 * (y & 1) - 1));
      addDoubled(fused.row(y), mixed, fused.left() - 2 * smooth.left());
    }
    return fused;
  }

  /** Adds a row of half the resolution, interpolated linearly. */
  private static void addDoubled(float[] row, float[] half, int offset) {
    for (int i = 0; i < row.length; i++) {
      int x = i + offset;
      row[i] += 0.75f * half[x >> 1] + 0.25f * half[(x >> 1) + 2 * (x & 1) - 1];
    }
  }
}
