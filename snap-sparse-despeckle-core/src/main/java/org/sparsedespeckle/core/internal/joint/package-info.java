/** Which bands show one scene, their mean, and how much of it each band has. */
@NullMarked
package org.sparsedespeckle.core.internal.joint;

import org.jspecify.annotations.NullMarked;
