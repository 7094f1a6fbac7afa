/** Swing components and layouts that know nothing of the filter. */
@NullMarked
package org.sparsedespeckle.ui.widgets;

import org.jspecify.annotations.NullMarked;
