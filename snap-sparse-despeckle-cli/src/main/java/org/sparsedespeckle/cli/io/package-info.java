/** Image files in and out. Internal to the command line, not an interface. */
@NullMarked
package org.sparsedespeckle.cli.io;

import org.jspecify.annotations.NullMarked;
