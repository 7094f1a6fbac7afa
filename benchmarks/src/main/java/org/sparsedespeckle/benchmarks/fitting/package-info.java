/** Fits the speckle estimator on simulated products, and writes its numbers. */
@NullMarked
package org.sparsedespeckle.benchmarks.fitting;

import org.jspecify.annotations.NullMarked;
