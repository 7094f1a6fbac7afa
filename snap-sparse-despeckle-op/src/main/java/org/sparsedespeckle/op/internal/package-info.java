/**
 * What the operator shares with the desktop's panel. Not an interface: it may change in any
 * release.
 *
 * <p>Only {@code Inputs}, {@code SourceBands}, {@code BandSamples} and {@code Converters} touch
 * SNAP.
 */
@NullMarked
package org.sparsedespeckle.op.internal;

import org.jspecify.annotations.NullMarked;
