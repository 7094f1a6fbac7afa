/** A dictionary for each group, and the weighted lasso on it. */
@NullMarked
package org.sparsedespeckle.core.internal.coding;

import org.jspecify.annotations.NullMarked;
