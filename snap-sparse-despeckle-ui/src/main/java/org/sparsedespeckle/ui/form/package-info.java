/** The parameters: their editors, and their way into and out of SNAP's parameter map. */
@NullMarked
package org.sparsedespeckle.ui.form;

import org.jspecify.annotations.NullMarked;
