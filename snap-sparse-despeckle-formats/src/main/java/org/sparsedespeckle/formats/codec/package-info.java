/** The ways in which a TIFF's blocks are compressed. */
@NullMarked
package org.sparsedespeckle.formats.codec;

import org.jspecify.annotations.NullMarked;
