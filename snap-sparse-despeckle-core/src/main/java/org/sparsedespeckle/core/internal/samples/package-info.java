/** From a band's samples to normalised intensity, and back. */
@NullMarked
package org.sparsedespeckle.core.internal.samples;

import org.jspecify.annotations.NullMarked;
