package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Pyramid;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** Runs the method's passes on the transformed image. Thread-safe. */
final class Denoiser {
  /** The share of what the last pass removed that the next one gets back, to find detail in. */
  private static final float FEEDBACK = 0.3f;

  /** The factor by which that share falls from pass to pass. */
  private static final float FEEDBACK_DECAY = 0.7f;

  /** The noise of a later pass's input over that share: the last pass left some too. */
  private static final float LEFT_OVER = 1.1f;

  /** The coarse pass takes its noise for a little less, since fusing smooths its result again. */
  private static final double COARSE_EASE = 0.96;

  /** The planes in use: the input, a pass's three and its two sums, and the coarse scale. */
  private static final int PLANES = 7;

  /** A later pass adds its own input and its guide. */
  private static final int LATER_PLANES = 2;

  private final CodingPass first;
  private final CodingPass coarse;
  private final List<CodingPass> later;
  private final double coarseNoise;

  Denoiser(MethodSettings method, Correlation correlation) {
    first = new CodingPass(method.first(), method.coding(), correlation);
    coarse = new CodingPass(method.coarse(), method.coding(), correlation.averaged(2, 2));
    later =
        method.later().stream().map(p -> new CodingPass(p, method.coding(), correlation)).toList();
    coarseNoise = COARSE_EASE * Math.sqrt(correlation.cellVariance(2, 2));
  }

  int halo() {
    return Pyramid.HALO + Math.max(first.halo(), 2 * coarse.halo() + 1) + laterHalo();
  }

  /** Returns a bound on the floats that a run holds at once, for a square input of a given side. */
  long floats(long side) {
    long rings = Math.max(first.floatsPerColumn(), coarse.floatsPerColumn() / 2);
    return side * (side * (later.isEmpty() ? PLANES : PLANES + LATER_PLANES) + rings);
  }

  private int laterHalo() {
    return later.stream().mapToInt(CodingPass::halo).sum();
  }

  /** Returns the estimate on a region, from a plane that covers the image within the halo of it. */
  Plane run(Plane noisy, NoiseLevels noise, Region region, Runnable check) {
    int margin = laterHalo();
    Plane estimate = start(noisy, noise, region.grow(margin).intersect(noisy.region()), check);
    float share = FEEDBACK;
    for (CodingPass pass : later) {
      margin -= pass.halo();
      Plane input = noisy.copy(estimate.region());
      for (int y = input.top(); y < input.bottom(); y++) {
        Rows.scale(input.row(y), share, input.row(y));
        Rows.add(input.row(y), 1 - share, estimate.row(y));
      }
      Region next = region.grow(margin).intersect(noisy.region());
      estimate = pass.run(input, estimate, noise.scaled(share * LEFT_OVER), next, check);
      share *= FEEDBACK_DECAY;
    }
    return estimate;
  }

  private Plane start(Plane noisy, NoiseLevels noise, Region region, Runnable check) {
    Region wide = region.grow(Pyramid.HALO).intersect(noisy.region());
    Plane half = Grid.PAIRS.average(noisy);
    Plane low =
        coarse.run(half, half, noise.halved().scaled(coarseNoise), Plane.cells(wide, 2), check);
    return Pyramid.fuse(first.run(noisy, noisy, noise, wide, check), low, region);
  }
}
