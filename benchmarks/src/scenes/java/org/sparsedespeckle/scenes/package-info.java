/** Scenes with a known truth, for tests, benchmarks and the fitting of the networks. */
@NullMarked
package org.sparsedespeckle.scenes;

import org.jspecify.annotations.NullMarked;
