/** The bands of a file under core's band rule: what becomes of each, and the report of it. */
@NullMarked
package org.sparsedespeckle.cli.bands;

import org.jspecify.annotations.NullMarked;
