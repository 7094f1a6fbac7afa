/** Cuts an image into tiles that fit the heap, and runs them on threads. */
@NullMarked
package org.sparsedespeckle.engine.tiles;

import org.jspecify.annotations.NullMarked;
