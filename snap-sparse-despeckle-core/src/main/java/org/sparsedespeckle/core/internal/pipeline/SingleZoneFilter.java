package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.function.Supplier;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.details.PointTargets;
import org.sparsedespeckle.core.internal.measuring.SpeckleEstimator;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.ImageTransform;

/**
 * Removes one kind of speckle from intensity. Oversampled speckle is filtered in cells of several
 * pixels: those of the speckle's grid. Thread-safe.
 */
final class SingleZoneFilter {
  private final Grid grid;
  private final LooksMap.Estimator looksEstimator;
  private final Step chain;

  /** The cells around a region that the steps, the looks map and the search for targets read. */
  private final int margin;

  /** Sets up the steps. Only one transform asks for a fit. */
  SingleZoneFilter(
      MethodSettings method,
      SpeckleModel model,
      SpeckleStatistics speckle,
      Supplier<ImageTransform.Fit> fit) {
    grid = speckle.grid();
    SpeckleStatistics averaged = speckle.averaged(grid);
    looksEstimator = model.looksEstimator(averaged);
    chain =
        chain(new Steps(method, speckle, grid, method.transformFor(averaged, fit)), model.floor());
    margin = chain.halo() + Math.max(looksEstimator.halo() + 1, PointTargets.HALO);
  }

  private static Step chain(Steps steps, NoiseFloor floor) {
    return Step.chain(
        List.of(
            steps.withoutTargets(),
            steps.transformed(),
            steps.sparselyCoded(),
            steps.transformedBack(),
            steps.withFaintDetails(floor),
            steps.withWaves(),
            steps.inPixels(),
            steps.withLocalMean()));
  }

  /**
   * Returns the filtered intensity of a region, with NaN for no-data and targets.
   *
   * @param intensity covers what the image has of {@link #needs}
   */
  Plane filter(Plane intensity, Region region, Runnable check) {
    Plane means = grid.average(intensity);
    Region cells = grid.cells(region);
    Region mapped = chain.needs().apply(cells).grow(1).intersect(means.region());
    LooksMap looks = looksEstimator.map(means, mapped, SpeckleEstimator::departure);
    return chain.run(means, cells, new TileContext(intensity, means, looks, region, check));
  }

  /** Returns the pixels that can affect a region. */
  Region needs(Region region) {
    return grid.pixels(grid.cells(region).grow(margin));
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int halo() {
    return (margin + 1) * grid.longest() - 1;
  }

  /** Returns a bound on the floats that a run holds at once for a square, besides its input. */
  long floats(int side) {
    long across = side / grid.across() + 2L * chain.halo() + 2;
    long down = side / grid.down() + 2L * chain.halo() + 2;
    long cells = (long) Math.ceil(Math.sqrt((double) across * down));
    long context = grid.longest() == 1 ? 1 : 2 + grid.across() * grid.down();
    return context * cells * cells + chain.floats().applyAsLong(cells);
  }
}
