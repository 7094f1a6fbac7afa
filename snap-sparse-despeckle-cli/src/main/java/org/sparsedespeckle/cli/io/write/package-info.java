/** Writes GeoTIFFs. */
@NullMarked
package org.sparsedespeckle.cli.io.write;

import org.jspecify.annotations.NullMarked;
