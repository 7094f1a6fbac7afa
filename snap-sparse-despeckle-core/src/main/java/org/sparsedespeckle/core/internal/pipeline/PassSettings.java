package org.sparsedespeckle.core.internal.pipeline;

import java.util.Set;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.internal.grouping.PatchSearch;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/**
 * The values for one run of grouping, coding and aggregation, as they are for white speckle.
 *
 * @param given the parameters that the user set, which hold for any speckle
 * @param guideBlur the deviation, in pixels, of the blur on the copy that patches are matched in
 * @param overlapCost what it costs a patch to overlap its reference, in noise variances per pixel
 * @param shrinkExponent the power of its signal share that an atom keeps
 */
record PassSettings(
    PatchSearch search,
    Set<Parameter> given,
    double guideBlur,
    double overlapCost,
    float shrinkExponent) {
  private static final int SMALL_GROUP = 8;

  /** Returns the search without the work that correlated speckle makes nearly redundant. */
  PatchSearch searchFor(Correlation correlation) {
    PatchSearch thin = search.thinned(correlation.grainX() * correlation.grainY());
    return new PatchSearch(
        search.patch(),
        (given.contains(Parameter.GROUP_SIZE) ? search : thin).group(),
        search.radius(),
        (given.contains(Parameter.STRIDE) ? search : thin).stride());
  }

  static PassSettings first(PatchSearch search, Set<Parameter> given) {
    return new PassSettings(search, given, 0.8, 0.09, 0.22f);
  }

  /** At half the resolution there is a quarter of the noise, so smaller groups do. */
  PassSettings coarse() {
    int group = Math.max(search.group() / 2, Math.min(search.group(), SMALL_GROUP));
    int radius = (2 * search.radius() + 2) / 3;
    PatchSearch half = new PatchSearch(search.patch() + 1, group, radius, search.stride() + 1);
    return new PassSettings(half, given, 0.7, 0.1, 0.22f);
  }

  /** An estimate needs no blur to be matched on, and its weak atoms are more often real. */
  PassSettings later() {
    return new PassSettings(search, given, 0, 0.03, 0.12f);
  }
}
