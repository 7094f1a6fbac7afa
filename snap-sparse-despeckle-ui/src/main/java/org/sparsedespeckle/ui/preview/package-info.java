/** Computes the preview and the expected run time in the background, without Swing components. */
@NullMarked
package org.sparsedespeckle.ui.preview;

import org.jspecify.annotations.NullMarked;
