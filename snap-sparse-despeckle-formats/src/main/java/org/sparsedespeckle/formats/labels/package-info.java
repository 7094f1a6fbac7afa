/** What a file says about its pixels: tags, metadata and georeferencing. */
@NullMarked
package org.sparsedespeckle.formats.labels;

import org.jspecify.annotations.NullMarked;
