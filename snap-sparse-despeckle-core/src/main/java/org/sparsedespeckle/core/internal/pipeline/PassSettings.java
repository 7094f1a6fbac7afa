package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/**
 * The values for one run of grouping, coding and aggregation, as they are for white speckle.
 *
 * @param guideBlur the deviation, in pixels, of the blur on the copy that patches are matched in
 * @param overlapCost what it costs a patch to overlap its reference, in noise variances per pixel
 * @param keenness the power of its signal share that an atom keeps
 */
record PassSettings(PatchSearch search, double guideBlur, double overlapCost, float keenness) {
  private static final int SMALL_GROUP = 8;

  /** Returns the search without the work that correlated speckle makes nearly redundant. */
  PatchSearch searchFor(Correlation correlation) {
    return search.thinned(correlation.grainX() * correlation.grainY());
  }

  static PassSettings first(PatchSearch search) {
    return new PassSettings(search, 0.8, 0.09, 0.22f);
  }

  /** At half the resolution there is a quarter of the noise, so smaller groups do. */
  static PassSettings coarse(PatchSearch fine) {
    int group = Math.max(fine.group() / 2, Math.min(fine.group(), SMALL_GROUP));
    int radius = (2 * fine.radius() + 2) / 3;
    PatchSearch search = new PatchSearch(fine.patch() + 1, group, radius, fine.stride() + 1);
    return new PassSettings(search, 0.7, 0.1, 0.22f);
  }

  /** An estimate needs no blur to be matched on, and its weak atoms are more often real. */
  static PassSettings later(PatchSearch first) {
    return new PassSettings(first, 0, 0.03, 0.12f);
  }
}
