/**
 * What speckle cannot explain, and so must not be lost with it: point targets and faint details.
 */
@NullMarked
package org.sparsedespeckle.core.internal.details;

import org.jspecify.annotations.NullMarked;
