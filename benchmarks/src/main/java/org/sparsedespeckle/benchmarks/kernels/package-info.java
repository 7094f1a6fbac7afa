/** JMH benchmarks. A tool for developers, not an interface. */
@NullMarked
package org.sparsedespeckle.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
