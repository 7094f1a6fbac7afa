/** Reads the files that GDAL looks for beside an image. */
@NullMarked
package org.sparsedespeckle.formats.sidecar;

import org.jspecify.annotations.NullMarked;
