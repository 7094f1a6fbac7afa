/** Works out which files a run takes, where each goes, and which form a stack. */
@NullMarked
package org.sparsedespeckle.cli.batch;

import org.jspecify.annotations.NullMarked;
