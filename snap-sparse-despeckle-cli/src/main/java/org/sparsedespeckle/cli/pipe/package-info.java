/**
 * The child process of the Python package, which speaks over standard input and output.
 *
 * <p>Python starts a call, {@code measure} or {@code filter}. Java asks for the samples that it
 * needs, sends what it has filtered, and ends the call with {@code done} or {@code failed}. Calls
 * run side by side, and none leaves any state. Both ends ship together, so the messages may change.
 */
@NullMarked
package org.sparsedespeckle.cli.pipe;

import org.jspecify.annotations.NullMarked;
