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
 * Makes the steps of the filter for one kind of speckle. A step that a recipe omits does nothing.
 */
final class Steps {
  private static final Step NONE = Step.of(0, 1, (before, cells, work) -> before);

  private final MethodSettings recipe;
  private final SpeckleStatistics regime;
  private final Grid grid;
  private final SpeckleStatistics averaged;
  private final Transform transform;
  private final PointTargets targets;

  /** Prepares for the speckle of single pixels, and the grid that it is filtered on. */
  Steps(MethodSettings recipe, SpeckleStatistics regime, Grid grid, Transform transform) {
    this.recipe = recipe;
    this.regime = regime;
    this.grid = grid;
    this.transform = transform;
    averaged = regime.averaged(grid);
    targets = new PointTargets(regime, grid);
  }

  /** Takes the point targets out. What it reads of the measurements is the caller's to provide. */
  Step withoutTargets() {
    Step.Action action =
        (means, cells, work) -> {
          Region part = grid.pixels(cells).intersect(work.pixels.region());
          work.pixels = targets.without(work.pixels, means, part, work.looks);
          work.means = grid.average(work.pixels);
          return work.means;
        };
    return recipe.keepsTargets() ? Step.of(0, 3, action) : NONE;
  }

  /** The Log-Yeo-Johnson transform, after which the noise is additive and nearly Gaussian. */
  Step transformed() {
    return Step.of(
        Transform.PILOT.reach(),
        2,
        (means, cells, work) -> transform.forward(means, work.inside(cells), work.looks));
  }

  /** Groups patches, learns each group's dictionary, solves its lasso, and aggregates. */
  Step sparselyCoded() {
    Denoiser denoiser = new Denoiser(recipe, averaged.correlation());
    return new Step(
        denoiser.reach(),
        cells -> cells.grow(denoiser.reach()),
        denoiser::floats,
        (noisy, cells, work) -> {
          NoiseLevels noise =
              new NoiseLevels(work.looks.map(transform::sigma)).withGain(transform.noiseGain());
          return denoiser.run(noisy, noise, work.inside(cells), work.check);
        });
  }

  Step transformedBack() {
    return Step.of(
        0,
        1,
        (estimate, cells, work) -> {
          for (int y = estimate.top(); y < estimate.bottom(); y++) {
            transform.invert(estimate.row(y));
          }
          return estimate;
        });
  }

  Step withFaintDetails(NoiseFloor floor) {
    if (!recipe.restoresDetails()) {
      return NONE;
    }
    FaintDetails details = new FaintDetails(averaged, floor);
    return Step.of(
        FaintDetails.REACH,
        FaintDetails.PLANES,
        (estimate, cells, work) ->
            details.restore(work.means, estimate, work.looks, work.inside(cells)));
  }

  Step withWaves() {
    if (!recipe.restoresDetails()) {
      return NONE;
    }
    Waves waves = new Waves(averaged);
    return new Step(
        Waves.REACH,
        Waves::needs,
        side -> 5 * side * side,
        (estimate, cells, work) ->
            waves.restore(work.means, estimate, work.looks, work.inside(cells)));
  }

  /** Goes from cells back to pixels, and leaves out those that turn out to be targets. */
  Step inPixels() {
    Enlarger enlarger = new Enlarger(grid, regime.looks());
    return Step.of(
        grid.longest() == 1 ? 0 : Enlarger.REACH,
        2 + grid.across() * grid.down(),
        (estimate, cells, work) -> {
          Region part = grid.pixels(cells).intersect(work.pixels.region());
          Plane pixels = enlarger.enlarge(estimate, work.pixels, part);
          if (recipe.keepsTargets()) {
            targets.dropOutliers(work.pixels, pixels, work.looks);
          }
          return pixels;
        });
  }

  /** Gives the wanted pixels the local mean of the measurements. */
  Step withLocalMean() {
    return Step.of(
        MeanRestorer.REACH,
        1 + 2 * grid.across() * grid.down(),
        (pixels, cells, work) -> MeanRestorer.restore(work.pixels, pixels, work.region, grid));
  }
}
