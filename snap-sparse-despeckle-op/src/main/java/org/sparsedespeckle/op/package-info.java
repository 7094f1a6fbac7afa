/**
 * The operators {@code Sparse-Despeckle} and {@code Polarimetric-Sparse-Despeckle}. Their aliases,
 * their parameters and the metadata that they write are kept from release to release.
 */
@NullMarked
package org.sparsedespeckle.op;

import org.jspecify.annotations.NullMarked;
