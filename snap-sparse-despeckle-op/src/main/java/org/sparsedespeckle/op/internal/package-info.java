/**
 * What the operator shares with the desktop's panel. Not an interface: it may change in any
 * release.
 */
@NullMarked
package org.sparsedespeckle.op.internal;

import org.jspecify.annotations.NullMarked;
