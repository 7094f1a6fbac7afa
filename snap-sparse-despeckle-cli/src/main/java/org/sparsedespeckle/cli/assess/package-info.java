/** The assess command, with its table, JSON and page. Internal, not an interface. */
@NullMarked
package org.sparsedespeckle.cli.assess;

import org.jspecify.annotations.NullMarked;
