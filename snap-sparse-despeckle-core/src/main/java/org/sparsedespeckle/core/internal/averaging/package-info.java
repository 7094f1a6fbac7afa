/** Means over the neighbours that are like a pixel, in one band or in several. */
@NullMarked
package org.sparsedespeckle.core.internal.averaging;

import org.jspecify.annotations.NullMarked;
