/**
 * The panel, put together and handed to SNAP. Nothing in or under this package is an interface for
 * other programs, and only {@code SparseDespeckleUi} and the package {@code source} name SNAP's
 * types.
 */
@NullMarked
package org.sparsedespeckle.ui;

import org.jspecify.annotations.NullMarked;
