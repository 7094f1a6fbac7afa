/** What is known about the speckle, and where in a tile each part of that holds. */
@NullMarked
package org.sparsedespeckle.core.internal.speckle;

import org.jspecify.annotations.NullMarked;
