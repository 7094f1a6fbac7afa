/**
 * Simulated scenes and speckle for demonstrations, tests and benchmarks.
 *
 * <pre>{@code
 * SampleSource clean = new Scene(512, 512, 1);
 * SampleSource noisy = Speckle.correlated(4.4, 0.4, 0.3, 2).over(clean);
 * }</pre>
 *
 * <p>A pixel depends on its position and the seed alone, so a band of any size can be read in any
 * tiles, in any order and from any thread.
 */
@NullMarked
package org.sparsedespeckle.simulation;

import org.jspecify.annotations.NullMarked;
