/** The measures of docs/assess.md, summed tile by tile. Internal, not an interface. */
@NullMarked
package org.sparsedespeckle.cli.measure;

import org.jspecify.annotations.NullMarked;
