/** The source product, as the operator would read it. */
@NullMarked
package org.sparsedespeckle.ui.source;

import org.jspecify.annotations.NullMarked;
