/** From stored numbers to physical values: scale, palette, no-data and masks. */
@NullMarked
package org.sparsedespeckle.formats.band;

import org.jspecify.annotations.NullMarked;
