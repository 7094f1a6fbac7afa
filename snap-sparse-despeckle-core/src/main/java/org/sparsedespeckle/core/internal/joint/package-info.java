/** What several bands have in common, and the one image of it that guides them all. */
@NullMarked
package org.sparsedespeckle.core.internal.joint;

import org.jspecify.annotations.NullMarked;
