package org.sparsedespeckle.core.internal.pipeline;

import org.sparsedespeckle.core.internal.grouping.Search;

/**
 * The values for one run of grouping, coding and aggregation.
 *
 * @param guideBlur the deviation, in pixels, of the blur on the copy that patches are matched in
 * @param overlapCost what it costs a patch to overlap its reference, in noise variances per pixel
 * @param keenness the power of its signal share that an atom keeps
 * @param taper the power of the sine window on each patch
 */
record Pass(Search search, double guideBlur, double overlapCost, float keenness, double taper) {}
