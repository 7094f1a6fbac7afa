/** Shows the preview, and decides when it is computed. */
@NullMarked
package org.sparsedespeckle.ui.viewer;

import org.jspecify.annotations.NullMarked;
