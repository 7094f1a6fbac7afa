/** Measures a band's speckle in a sample of windows, once, before any tile is filtered. */
@NullMarked
package org.sparsedespeckle.core.internal.measuring;

import org.jspecify.annotations.NullMarked;
