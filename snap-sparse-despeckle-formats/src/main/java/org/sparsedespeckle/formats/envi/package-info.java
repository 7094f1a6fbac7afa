/** Raw samples with an ENVI header, and the folders of such files that PolSARpro and SNAP write. */
@NullMarked
package org.sparsedespeckle.formats.envi;

import org.jspecify.annotations.NullMarked;
