/** From coded patches back to an image with the input's local mean. */
@NullMarked
package org.sparsedespeckle.core.internal.aggregation;

import org.jspecify.annotations.NullMarked;
