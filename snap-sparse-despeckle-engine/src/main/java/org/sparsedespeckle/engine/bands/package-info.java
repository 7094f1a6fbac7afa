/**
 * What a band is, by its labels: one rule for the operators, the command line and Python. It is for
 * the project's own modules, and may change.
 */
@NullMarked
package org.sparsedespeckle.engine.bands;

import org.jspecify.annotations.NullMarked;
