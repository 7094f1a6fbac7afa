/**
 * The operators {@code Sparse-Despeckle} and {@code Polarimetric-Sparse-Despeckle}. Their aliases,
 * their parameters and the metadata that they write are kept from release to release.
 *
 * <p>{@code OperatorPlan} has the engine plan a product. {@code initialize} reads pixels only where
 * labels leave a band open, and {@code doExecute} measures the bands. {@code TargetProduct} builds
 * the target, {@code TileOperator} computes its tiles, and {@code MeasurementRecorder} records the
 * estimates.
 */
@NullMarked
package org.sparsedespeckle.op;

import org.jspecify.annotations.NullMarked;
