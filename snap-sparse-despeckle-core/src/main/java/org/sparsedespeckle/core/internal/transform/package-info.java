/** The Log-Yeo-Johnson transform, which makes speckle additive and nearly Gaussian. */
@NullMarked
package org.sparsedespeckle.core.internal.transform;

import org.jspecify.annotations.NullMarked;
