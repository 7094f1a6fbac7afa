/**
 * The public interface of the filter. Start at {@link org.sparsedespeckle.core.Despeckler}.
 *
 * <p>The types in this package are kept from release to release. The packages under {@code
 * internal} are not.
 */
@NullMarked
package org.sparsedespeckle.core;

import org.jspecify.annotations.NullMarked;
