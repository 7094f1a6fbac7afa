/** The simulate and demo commands. Internal, not an interface. */
@NullMarked
package org.sparsedespeckle.cli.simulate;

import org.jspecify.annotations.NullMarked;
