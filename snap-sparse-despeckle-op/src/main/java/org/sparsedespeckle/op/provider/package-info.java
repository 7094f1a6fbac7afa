/**
 * The classes that SNAP loads at every start. They are compiled for Java 11, and must not name a
 * class of another package of ours.
 */
@NullMarked
package org.sparsedespeckle.op.provider;

import org.jspecify.annotations.NullMarked;
