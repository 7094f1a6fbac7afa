/** The ways in which a TIFF's blocks are compressed. */
@NullMarked
package org.sparsedespeckle.cli.io.codec;

import org.jspecify.annotations.NullMarked;
