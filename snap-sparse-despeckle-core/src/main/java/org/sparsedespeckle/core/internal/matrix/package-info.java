/** The steps that only a polarimetric matrix needs. */
@NullMarked
package org.sparsedespeckle.core.internal.matrix;

import org.jspecify.annotations.NullMarked;
