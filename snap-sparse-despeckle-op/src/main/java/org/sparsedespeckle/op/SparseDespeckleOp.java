package org.sparsedespeckle.op;

import static org.sparsedespeckle.core.Parameter.JOINT;
import static org.sparsedespeckle.core.Parameter.UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.engine.bands.Request;
import org.sparsedespeckle.op.internal.Converters;

/** The operator {@code Sparse-Despeckle}, for backscatter and for stored polarimetric matrices. */
@OperatorMetadata(
    alias = "Sparse-Despeckle",
    category = "Radar/Speckle Filtering",
    version = "1.0",
    authors = "Sparse Despeckle for SNAP",
    copyright = "GPL-3.0",
    description = "Removes speckle by sparse coding of groups of similar patches.")
public final class SparseDespeckleOp extends SpeckleFilterParameters {
  @SourceProduct(
      alias = "source",
      description = "A SAR product: detected, or complex with its bursts merged.")
  private @Nullable Product sourceProduct;

  @Parameter(
      label = "Source bands",
      description =
          "The bands to keep, with i and q named together."
              + "\nIf left out, backscatter is filtered and other bands are copied.")
  private String @Nullable [] sourceBands;

  @Parameter(
      label = "Unit",
      description =
          "What the samples measure. Taken from the band if left out."
              + "\nGive one of amplitude, intensity, db.")
  private @Nullable String unit;

  @Parameter(
      label = "Filter bands together",
      description =
          "Filters polarisations or dates together, which share their edges."
              + "\nGive one of true, false.",
      defaultValue = "false",
      converter = Converters.Joint.class)
  private @Nullable Boolean joint;

  @Parameter(
      label = "Add ratio band",
      description = "Adds <band>_ratio, the noisy intensity over the filtered one.",
      defaultValue = "false",
      converter = Converters.OutputRatio.class)
  private @Nullable Boolean outputRatio;

  @Override
  public void initialize() {
    Product source = Objects.requireNonNull(sourceProduct);
    reportIgnored();
    boolean ratios = Boolean.TRUE.equals(outputRatio);
    List<String> named = sourceBands == null ? List.of() : Arrays.asList(sourceBands);
    setUp(source, shared -> Request.of(shared.with(UNIT, unit).with(JOINT, joint), named), ratios);
  }

  /** Makes the operator for SNAP, which finds this class through {@code provider.Provider}. */
  public static final class Spi extends Maker {
    public Spi() {
      super(SparseDespeckleOp.class);
    }
  }
}
