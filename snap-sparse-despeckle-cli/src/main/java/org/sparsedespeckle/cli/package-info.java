/**
 * The command line. Its flags and exit codes are kept from release to release; its classes are not.
 */
@NullMarked
package org.sparsedespeckle.cli;

import org.jspecify.annotations.NullMarked;
