/**
 * Keeps filtered tiles, so that none is computed twice in whatever order SNAP asks. It touches no
 * SNAP type. Not an interface: it may change in any release.
 */
@NullMarked
package org.sparsedespeckle.op.tiles;

import org.jspecify.annotations.NullMarked;
