/**
 * The parameter panel and its preview. Nothing here is an interface for other programs.
 *
 * <p>Only {@code SparseDespeckleUi}, {@code ProductScene} and {@code Upstream} name SNAP's types.
 */
@NullMarked
package org.sparsedespeckle.ui;

import org.jspecify.annotations.NullMarked;
