package org.sparsedespeckle.core.internal.preparation;

import java.util.List;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;

/**
 * Bands that are filtered in one go: a band, a stack or a matrix. Thread-safe.
 *
 * @param outputs the places, among the prepared bands, of those that the pipeline returns
 * @param inputs the places of those that it reads
 * @param alone what was measured in the inputs, which is enough to build this group again
 */
public record FilterGroup(
    List<Integer> outputs, List<Integer> inputs, Pipeline pipeline, Preparation alone) {}
