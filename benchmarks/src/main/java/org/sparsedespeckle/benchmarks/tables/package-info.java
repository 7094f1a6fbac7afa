/** The commands of benchmarks/run. A tool for developers, not an interface. */
@NullMarked
package org.sparsedespeckle.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
