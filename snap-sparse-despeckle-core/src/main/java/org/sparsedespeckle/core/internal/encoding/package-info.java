/** What the numbers in a band mean: their unit and scale, their fill, and if they hold speckle. */
@NullMarked
package org.sparsedespeckle.core.internal.encoding;

import org.jspecify.annotations.NullMarked;
