/** Image files in and out. It is for the project's own modules, and may change. */
@NullMarked
package org.sparsedespeckle.formats;

import org.jspecify.annotations.NullMarked;
