/** Shares work among threads. */
@NullMarked
package org.sparsedespeckle.cli.threads;

import org.jspecify.annotations.NullMarked;
