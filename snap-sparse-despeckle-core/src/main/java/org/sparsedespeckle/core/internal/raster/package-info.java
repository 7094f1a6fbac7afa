/**
 * Float planes in image coordinates, and the row arithmetic that the other packages share.
 *
 * <p>The JIT of JDK 17 vectorises a loop only if it is short, all its arrays share one index, and
 * it sums no floats. Hence a row is an array of its own, and shifted rows are copied. A loop over
 * pixels belongs in a small method that takes one row, which is compiled early and once.
 */
@NullMarked
package org.sparsedespeckle.core.internal.raster;

import org.jspecify.annotations.NullMarked;
