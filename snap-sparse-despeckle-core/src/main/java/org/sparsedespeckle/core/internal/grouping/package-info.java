/** Finds and gathers the patches that resemble each reference patch. */
@NullMarked
package org.sparsedespeckle.core.internal.grouping;

import org.jspecify.annotations.NullMarked;
