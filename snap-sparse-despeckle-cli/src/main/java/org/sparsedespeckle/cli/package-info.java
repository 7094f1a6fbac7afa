/**
 * The command line. Its flags and exit codes are kept from release to release; its classes are not.
 *
 * <p>The packages under {@code io} read stored numbers and their labels, {@code io.band} makes
 * physical values of them, and {@code bands} decides what each band is. {@code batch} finds files
 * and lays stacks on one grid, and {@code FilterRun} takes one image or stack to {@code io.write}.
 */
@NullMarked
package org.sparsedespeckle.cli;

import org.jspecify.annotations.NullMarked;
