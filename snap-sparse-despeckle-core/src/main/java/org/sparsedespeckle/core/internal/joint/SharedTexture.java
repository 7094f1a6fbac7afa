package org.sparsedespeckle.core.internal.joint;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Gives a filtered mix back some of the texture that is too faint for the coder. One band cannot
 * tell that from speckle, but what several bands agree on is the scene. Immutable.
 */
public final class SharedTexture {
  /** From here on, the coder itself keeps the texture. */
  private static final double MOST = 0.5;

  /** A ratio counts as no further from 1 than this. */
  private static final float WILD = 0.9f;

  private final Blur blur;
  private final float share;

  /** Prepares for a family whose speckle is filtered on a grid. */
  public SharedTexture(Family family, Grid grid) {
    blur = Blur.gaussian(Math.sqrt(grid.across() * grid.down()));
    share = (float) Math.min(family.texture(), MOST);
  }

  /** Returns how many pixels around a region the planes must cover. */
  public int reach() {
    return blur.reach();
  }

  /** Returns the filtered mix on a region, with a share of its blurred ratio image. */
  public Plane restore(Plane mix, Plane filtered, Region region) {
    Plane excess = mix.copy(filtered.region());
    for (int y = excess.top(); y < excess.bottom(); y++) {
      Rows.divide(excess.row(y), filtered.row(y));
      Rows.shift(excess.row(y), -1);
    }
    Plane restored = filtered.copy(region);
    Plane factors = blur.apply(excess, region);
    for (int y = restored.top(); y < restored.bottom(); y++) {
      float[] row = factors.row(y);
      Rows.limit(row, WILD);
      Rows.scale(row, share, row);
      Rows.shift(row, 1);
      Rows.multiply(restored.row(y), row);
    }
    return restored;
  }
}
