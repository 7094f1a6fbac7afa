/** The bytes of inputs, outputs and scratch space, whatever their format. */
@NullMarked
package org.sparsedespeckle.cli.io.disk;

import org.jspecify.annotations.NullMarked;
