/** Means over the neighbours that are like a pixel, for several bands at once. */
@NullMarked
package org.sparsedespeckle.core.internal.averaging;

import org.jspecify.annotations.NullMarked;
