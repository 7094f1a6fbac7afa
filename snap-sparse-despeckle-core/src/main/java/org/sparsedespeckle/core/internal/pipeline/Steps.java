package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Enlarger;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.details.FaintDetails;
import org.sparsedespeckle.core.internal.details.PointTargets;
import org.sparsedespeckle.core.internal.details.Waves;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * Makes the steps of the filter for one kind of speckle. A step that the settings omit does
 * nothing.
 */
final class Steps {
  private static final Step NONE = Step.of(0, 1, (before, cells, context) -> before);

  private final MethodSettings method;
  private final SpeckleStatistics speckle;
  private final Grid grid;
  private final SpeckleStatistics averaged;
  private final Transform transform;
  private final PointTargets targets;

  /** Prepares for the speckle of single pixels, and the grid that it is filtered on. */
  Steps(MethodSettings method, SpeckleStatistics speckle, Grid grid, Transform transform) {
    this.method = method;
    this.speckle = speckle;
    this.grid = grid;
    this.transform = transform;
    averaged = speckle.averaged(grid);
    targets = new PointTargets(speckle, grid);
  }

  /** Takes the point targets out. What it reads of the measurements is the caller's to provide. */
  Step withoutTargets() {
    Step.Action action =
        (means, cells, context) -> {
          Region part = grid.pixels(cells).intersect(context.pixels.region());
          context.pixels = targets.without(context.pixels, means, part, context.looks);
          context.means = grid.average(context.pixels);
          return context.means;
        };
    return method.keepsTargets() ? Step.of(0, 3, action) : NONE;
  }

  /** The Log-Yeo-Johnson transform, after which the noise is additive and nearly Gaussian. */
  Step transformed() {
    return Step.of(
        Transform.PILOT.radius(),
        2,
        (means, cells, context) -> transform.forward(means, context.inside(cells), context.looks));
  }

  /** Groups patches, learns each group's dictionary, solves its lasso, and aggregates. */
  Step sparselyCoded() {
    Denoiser denoiser = new Denoiser(method, averaged.correlation());
    return new Step(
        denoiser.halo(),
        cells -> cells.grow(denoiser.halo()),
        denoiser::floats,
        (noisy, cells, context) -> {
          NoiseLevels noise =
              new NoiseLevels(context.looks.map(transform::sigma)).withGain(transform.noiseGain());
          return denoiser.run(noisy, noise, context.inside(cells), context.check);
        });
  }

  Step transformedBack() {
    return Step.of(
        0,
        1,
        (estimate, cells, context) -> {
          for (int y = estimate.top(); y < estimate.bottom(); y++) {
            transform.invert(estimate.row(y));
          }
          return estimate;
        });
  }

  Step withFaintDetails(NoiseFloor floor) {
    if (!method.restoresDetails()) {
      return NONE;
    }
    FaintDetails details = new FaintDetails(averaged, floor);
    return Step.of(
        FaintDetails.HALO,
        FaintDetails.PLANES,
        (estimate, cells, context) ->
            details.restore(context.means, estimate, context.looks, context.inside(cells)));
  }

  Step withWaves() {
    if (!method.restoresDetails()) {
      return NONE;
    }
    Waves waves = new Waves(averaged);
    return new Step(
        Waves.HALO,
        Waves::needs,
        side -> 5 * side * side,
        (estimate, cells, context) ->
            waves.restore(context.means, estimate, context.looks, context.inside(cells)));
  }

  /** Goes from cells back to pixels, and leaves out those that turn out to be targets. */
  Step inPixels() {
    Enlarger enlarger = new Enlarger(grid, speckle.looks());
    return Step.of(
        grid.longest() == 1 ? 0 : Enlarger.HALO,
        2 + grid.across() * grid.down(),
        (estimate, cells, context) -> {
          Region part = grid.pixels(cells).intersect(context.pixels.region());
          Plane pixels = enlarger.enlarge(estimate, context.pixels, part);
          if (method.keepsTargets()) {
            targets.dropOutliers(context.pixels, pixels, context.looks);
          }
          return pixels;
        });
  }

  /** Gives the wanted pixels the local mean of the measurements. */
  Step withLocalMean() {
    return Step.of(
        MeanRestorer.HALO,
        1 + 2 * grid.across() * grid.down(),
        (pixels, cells, context) ->
            MeanRestorer.restore(context.pixels, pixels, context.region, grid));
  }
}
