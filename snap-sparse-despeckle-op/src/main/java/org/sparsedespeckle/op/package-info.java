/**
 * The operator {@code Sparse-Despeckle}. Its alias, its parameters and the metadata that it writes
 * are kept from release to release.
 */
@NullMarked
package org.sparsedespeckle.op;

import org.jspecify.annotations.NullMarked;
