/** Numbers in flags and tables. Internal, not an interface. */
@NullMarked
package org.sparsedespeckle.cli.text;

import org.jspecify.annotations.NullMarked;
