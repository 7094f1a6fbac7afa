/**
 * Plans, measures and filters a dataset. SNAP's operators, the preview, the command line and Python
 * are adapters on this. It is for the project's own modules, and may change.
 *
 * <pre>{@code
 * Plan plan = Plan.of(dataset, request);
 * Run run = plan.measure(progress);
 * float[][] bands = run.groups().get(0).filter(region, check);
 * }</pre>
 */
@NullMarked
package org.sparsedespeckle.engine;

import org.jspecify.annotations.NullMarked;
