/** Reads a TIFF: its directories, blocks and samples. */
@NullMarked
package org.sparsedespeckle.cli.io.tiff;

import org.jspecify.annotations.NullMarked;
