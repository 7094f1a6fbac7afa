/** Which bands are filtered and which are copied: one rule for command line and operator. */
@NullMarked
package org.sparsedespeckle.core.internal.bands;

import org.jspecify.annotations.NullMarked;
