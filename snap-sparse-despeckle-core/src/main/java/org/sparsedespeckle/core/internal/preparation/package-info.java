/** From sources and settings to pipelines: measuring once, and saving what was measured. */
@NullMarked
package org.sparsedespeckle.core.internal.preparation;

import org.jspecify.annotations.NullMarked;
