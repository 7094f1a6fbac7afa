/** What the commands share: the flags of the filter, and the progress bar. */
@NullMarked
package org.sparsedespeckle.cli.terminal;

import org.jspecify.annotations.NullMarked;
