/**
 * A wide family of random radar products with a known truth. The speckle estimator is fitted on it,
 * so what the family lacks, the estimator gets wrong.
 */
@NullMarked
package org.sparsedespeckle.scenes.products;

import org.jspecify.annotations.NullMarked;
