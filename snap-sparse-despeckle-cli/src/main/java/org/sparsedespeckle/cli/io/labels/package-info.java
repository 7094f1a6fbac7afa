/** What a file says about its pixels: tags, metadata and georeferencing. */
@NullMarked
package org.sparsedespeckle.cli.io.labels;

import org.jspecify.annotations.NullMarked;
