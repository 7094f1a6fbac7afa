/** What several bands have in common, the weights that they share, and their mix. */
@NullMarked
package org.sparsedespeckle.core.internal.joint;

import org.jspecify.annotations.NullMarked;
