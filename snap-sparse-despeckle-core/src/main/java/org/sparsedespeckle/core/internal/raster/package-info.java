/** Float planes in image coordinates, and the row arithmetic that the other packages share. */
@NullMarked
package org.sparsedespeckle.core.internal.raster;

import org.jspecify.annotations.NullMarked;
