/** The law of the speckle, its measurement, and the pixels that it cannot explain. */
@NullMarked
package org.sparsedespeckle.core.internal.speckle;

import org.jspecify.annotations.NullMarked;
