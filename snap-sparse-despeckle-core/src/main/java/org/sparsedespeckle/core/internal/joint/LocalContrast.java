package org.sparsedespeckle.core.internal.joint;

import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * A band as the product of its local mean and a ratio, in which bands of any level are comparable.
 *
 * @param means the local mean intensity, which reaches a little way into gaps
 * @param ratios the intensity over that mean
 * @param contrasts the cube root of the ratio, less 1, in blocks of 2 by 2 cells
 */
record LocalContrast(Plane means, Plane ratios, Plane contrasts) {
  static final Blur LOCAL = Blur.gaussian(2.5);

  /** How many cells around a cell can affect its values. */
  static final int HALO = LOCAL.radius() + 1;

  private static final float DARKEST = 1e-32f;

  /** Splits the intensity in the cells of a group's grid. */
  static LocalContrast of(Plane intensity) {
    Plane means = LOCAL.apply(intensity, intensity.region(), LocalContrast::magnitude);
    Plane ratios = intensity.copy(intensity.region());
    for (int y = ratios.top(); y < ratios.bottom(); y++) {
      Rows.divide(ratios.row(y), means.row(y));
    }
    Plane contrasts = Grid.PAIRS.average(ratios);
    for (int y = contrasts.top(); y < contrasts.bottom(); y++) {
      float[] row = contrasts.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = FastMath.pow(row[i], (float) SpeckleStatistics.POWER) - 1;
      }
    }
    return new LocalContrast(means, ratios, contrasts);
  }

  /** Noise removal leaves samples at zero and under it. */
  private static void magnitude(float[] row) {
    Transform.magnitude(row);
    Rows.shift(row, DARKEST);
  }
}
