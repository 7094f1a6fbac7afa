/** What each band of a dataset is, by its labels, and what is to be done with it. */
@NullMarked
package org.sparsedespeckle.engine.bands;

import org.jspecify.annotations.NullMarked;
