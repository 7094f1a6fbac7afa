package org.sparsedespeckle.core.internal.pipeline;

import java.util.Optional;
import java.util.function.Supplier;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Enlarger;
import org.sparsedespeckle.core.internal.aggregation.MeanRestorer;
import org.sparsedespeckle.core.internal.details.FaintDetails;
import org.sparsedespeckle.core.internal.details.PointTargets;
import org.sparsedespeckle.core.internal.details.Waves;
import org.sparsedespeckle.core.internal.measuring.SpeckleEstimator;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.Regime;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.transform.ImageTransform;
import org.sparsedespeckle.core.internal.transform.PilotTransform;
import org.sparsedespeckle.core.internal.transform.Transform;

/**
 * Removes one kind of speckle from intensity. Thread-safe.
 *
 * <p>The coder works in the cells of the regime's grid. Targets, gaps and the local mean stay in
 * pixels. Each step is computed on the region that the next one needs, and no further.
 */
final class RegimeFilter {
  private final Grid grid;
  private final boolean keepsTargets;
  private final LooksMap.Gauge gauge;
  private final PointTargets targets;
  private final Optional<FaintDetails> details;
  private final Optional<Waves> waves;
  private final Transform transform;
  private final Denoiser denoiser;
  private final Enlarger enlarger;

  /** Sets up the steps. Only one transform asks for a fit. */
  RegimeFilter(Recipe recipe, SpeckleModel model, Regime regime, Supplier<ImageTransform.Fit> fit) {
    grid = regime.grid();
    Regime averaged = regime.averaged(grid);
    keepsTargets = recipe.keepsTargets();
    gauge = model.gauge(averaged);
    targets = new PointTargets(regime, grid);
    details =
        recipe.restoresDetails()
            ? Optional.of(new FaintDetails(averaged, model.floor()))
            : Optional.empty();
    waves = details.map(wanted -> new Waves(averaged));
    transform =
        switch (recipe.transform()) {
          case PILOT -> new PilotTransform(averaged.looks(), false);
          case LOG -> new PilotTransform(averaged.looks(), true);
          case IMAGE -> new ImageTransform(fit.get(), averaged.looks());
        };
    denoiser = new Denoiser(recipe, averaged.correlation());
    enlarger = new Enlarger(grid, regime.looks());
  }

  /** Returns the pixels that can affect a region. */
  Region needs(Region region) {
    return grid.pixels(grid.cells(region).grow(margin()));
  }

  /** Returns how far from a pixel the samples lie that can affect it. */
  int reach() {
    return (margin() + 1) * grid.longest() - 1;
  }

  /** Returns a bound on the floats that a run holds at once for a square, besides its input. */
  long floats(int side) {
    long across = side / grid.across() + 2L * margin() + 2;
    long down = side / grid.down() + 2L * margin() + 2;
    long cells = (long) Math.ceil(Math.sqrt((double) across * down));
    long pixels = across * down * grid.across() * grid.down();
    long unread = 2L * (margin() - clutterMargin());
    return grid.longest() == 1
        ? (cells - unread) * (cells - unread) + coding(cells - unread)
        : 3 * pixels + cells * cells + coding(cells);
  }

  private long coding(long side) {
    long coded = side - 2L * (clutterMargin() - codedMargin());
    return Math.max(denoiser.floats(side), FaintDetails.PLANES * coded * coded);
  }

  private int margin() {
    return clutterMargin() + Math.max(gauge.reach() + 1, PointTargets.REACH);
  }

  private int estimateMargin() {
    return MeanRestorer.REACH + (grid.longest() == 1 ? 0 : Enlarger.REACH);
  }

  private int codedMargin() {
    return estimateMargin() + (details.isPresent() ? Waves.REACH + FaintDetails.REACH : 0);
  }

  private int clutterMargin() {
    return codedMargin() + denoiser.reach() + Transform.PILOT.reach();
  }

  /**
   * Returns the filtered intensity of a region, with NaN for no-data and targets.
   *
   * @param intensity covers what the image has of {@link #needs}
   */
  Plane filter(Plane intensity, Region region, Runnable check) {
    Plane means = grid.average(intensity);
    Region all = means.region();
    Region cells = grid.cells(region);
    Region estimated = cells.grow(estimateMargin());
    Region detailed = details.isPresent() ? Waves.needs(estimated) : estimated;
    Region coded = detailed.grow(details.isPresent() ? FaintDetails.REACH : 0);
    Region cluttered = coded.grow(denoiser.reach() + Transform.PILOT.reach());
    coded = coded.intersect(all);
    Region mapped = cluttered.grow(1).intersect(all);
    LooksMap looks = gauge.map(means, mapped, SpeckleEstimator::departure);
    Plane clutter = intensity;
    if (keepsTargets) {
      Region part = grid.pixels(cluttered).intersect(intensity.region());
      clutter = targets.without(intensity, means, part, looks);
      means = grid.average(clutter);
    }
    Plane estimate =
        denoiser.run(
            transform.forward(means, coded.grow(denoiser.reach()).intersect(all), looks),
            new NoiseLevels(looks.map(transform::sigma)).withGain(transform.noiseGain()),
            coded,
            check);
    for (int y = estimate.top(); y < estimate.bottom(); y++) {
      transform.invert(estimate.row(y));
    }
    if (details.isPresent() && waves.isPresent()) {
      estimate = details.get().restore(means, estimate, looks, detailed.intersect(all));
      estimate = waves.get().restore(means, estimate, looks, estimated.intersect(all));
    }
    Region restored = grid.pixels(cells.grow(MeanRestorer.REACH)).intersect(intensity.region());
    estimate = enlarger.enlarge(estimate, clutter, restored);
    if (keepsTargets) {
      targets.dropOutliers(clutter, estimate, looks);
    }
    return MeanRestorer.restore(clutter, estimate, region, grid);
  }
}
