package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/**
 * Fades the ripples that patches matched by chance leave on flat ground. Immutable.
 *
 * <p>They are far weaker than the speckle all over their neighbourhood, which an edge or a town is
 * not. White speckle leaves none.
 */
final class Ripples {
  private static final Blur LEVEL = Blur.gaussian(2);
  private static final Grid CELLS = Grid.PIXELS.times(LooksMap.CELL);
  private static final Blur AROUND = Blur.gaussian(1.1);

  static final int HALO = LEVEL.radius() + (AROUND.radius() + 1) * LooksMap.CELL - 1;

  /** Detail is halved where its variance is this share of the speckle's, times its correlation. */
  private static final float FAINT = 0.06f;

  private final float faint;

  Ripples(Correlation correlation) {
    faint = FAINT * (float) (1 - 1 / (correlation.grainX() * correlation.grainY()));
  }

  /** Returns the fourth root of an estimate on a region, without ripples. */
  Plane fade(Plane roots, Deviations deviations, Region region) {
    Region cells = CELLS.cells(region);
    Region wide = CELLS.pixels(cells.grow(AROUND.radius()));
    Plane level = LEVEL.apply(roots, wide);
    Plane energy = roots.copy(wide);
    Plane spread = deviations.spread(wide);
    for (int y = energy.top(); y < energy.bottom(); y++) {
      square(energy.row(y), level.row(y), spread.row(y));
    }
    Plane kept = AROUND.apply(CELLS.average(energy), cells);
    for (int y = kept.top(); y < kept.bottom(); y++) {
      share(kept.row(y));
    }
    Plane shares = CELLS.repeated(kept, region);
    Plane faded = roots.copy(region);
    float[] line = new float[region.width()];
    for (int y = faded.top(); y < faded.bottom(); y++) {
      level.read(region.x(), y, line);
      Rows.add(faded.row(y), -1, line);
      Rows.multiply(faded.row(y), shares.row(y));
      Rows.add(faded.row(y), 1, line);
    }
    return faded;
  }

  private static void square(float[] roots, float[] level, float[] spread) {
    for (int i = 0; i < roots.length; i++) {
      float detail = (roots[i] - level[i]) / (FaintDetails.TO_FOURTH_ROOT * level[i] * spread[i]);
      roots[i] = detail * detail;
    }
  }

  private void share(float[] energies) {
    for (int i = 0; i < energies.length; i++) {
      float square = energies[i] * energies[i] + Float.MIN_NORMAL;
      energies[i] = square / (square + faint * faint);
    }
  }
}
