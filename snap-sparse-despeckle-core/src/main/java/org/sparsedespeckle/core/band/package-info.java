/**
 * What is said of one band and what is found in it, as plain values. It is for the project's own
 * modules, and may change.
 */
@NullMarked
package org.sparsedespeckle.core.band;

import org.jspecify.annotations.NullMarked;
