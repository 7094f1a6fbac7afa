package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * One step of the filter. Lengths are in the cells of the grid that the speckle is filtered on.
 *
 * @param halo how far from a cell the values of the step before lie that can affect it
 * @param needs the region of the step before that a region takes, which lies within the halo
 * @param floats a bound on what it holds at once, its input included, for the side of that input
 */
record Step(int halo, UnaryOperator<Region> needs, LongUnaryOperator floats, Action action) {
  /** What a step does. */
  interface Action {
    /** Returns the result on some cells, from that of the step before. */
    Plane apply(Plane before, Region cells, TileContext context);
  }

  /** Returns a step that needs its halo all round, and holds so many planes. */
  static Step of(int halo, int planes, Action action) {
    return new Step(halo, cells -> cells.grow(halo), side -> planes * side * side, action);
  }

  /** Returns steps in turn. Each is computed on the region that the next needs, and no further. */
  static Step chain(List<Step> steps) {
    return steps.stream().reduce(Step::then).orElseThrow();
  }

  private Step then(Step next) {
    return new Step(
        halo + next.halo,
        cells -> needs.apply(next.needs.apply(cells)),
        side -> Math.max(floats.applyAsLong(side), next.floats.applyAsLong(side - 2L * halo)),
        (before, cells, context) ->
            next.action.apply(run(before, next.needs.apply(cells), context), cells, context));
  }

  /** Runs the step. The cells may reach beyond the image. */
  Plane run(Plane before, Region cells, TileContext context) {
    return action.apply(before, cells, context);
  }
}
