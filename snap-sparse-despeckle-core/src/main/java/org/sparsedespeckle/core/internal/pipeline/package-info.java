/** Puts the steps in order and works out how far each one reaches. */
@NullMarked
package org.sparsedespeckle.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;
