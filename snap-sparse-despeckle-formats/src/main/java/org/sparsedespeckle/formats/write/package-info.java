/** Writes GeoTIFFs. */
@NullMarked
package org.sparsedespeckle.formats.write;

import org.jspecify.annotations.NullMarked;
