/** Puts the steps in order and works out the halo of each: how far around a region it reads. */
@NullMarked
package org.sparsedespeckle.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
