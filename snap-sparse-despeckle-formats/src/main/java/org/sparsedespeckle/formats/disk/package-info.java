/** The bytes of inputs, outputs and scratch space, whatever their format. */
@NullMarked
package org.sparsedespeckle.formats.disk;

import org.jspecify.annotations.NullMarked;
