package org.sparsedespeckle.op;

import java.util.Objects;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.op.internal.OperatorPlan;

/**
 * The operator {@code Polarimetric-Sparse-Despeckle}, which gives the bands that SNAP's {@code
 * Polarimetric-Speckle-Filter} gives. It takes and ignores that one's parameters, for the reasons
 * in {@link SpeckleFilterParameters}.
 */
@OperatorMetadata(
    alias = "Polarimetric-Sparse-Despeckle",
    category = "Radar/Polarimetric",
    version = "1.0",
    authors = "Sparse Despeckle for SNAP",
    copyright = "GPL-3.0",
    description =
        "Removes speckle from a polarimetric matrix, and forms one from complex channels.")
public final class PolarimetricDespeckleOp extends DespeckleOperator {
  @SourceProduct(
      alias = "source",
      description =
          "A C2, C3, C4, T3 or T4 matrix, or a dual-, compact- or quad-pol SLC with its bursts merged.")
  private @Nullable Product sourceProduct;

  @Deprecated @Parameter private @Nullable String filter;
  @Deprecated @Parameter private @Nullable String filterSize;
  @Deprecated @Parameter private @Nullable String numLooksStr;
  @Deprecated @Parameter private @Nullable String windowSize;
  @Deprecated @Parameter private @Nullable String targetWindowSizeStr;
  @Deprecated @Parameter private @Nullable String anSize;
  @Deprecated @Parameter private @Nullable String sigmaStr;
  @Deprecated @Parameter private @Nullable String searchWindowSizeStr;
  @Deprecated @Parameter private @Nullable String patchSizeStr;
  @Deprecated @Parameter private @Nullable String scaleSizeStr;

  @Override
  public void initialize() {
    Product source = Objects.requireNonNull(sourceProduct);
    reportIgnored(
        "Polarimetric-Speckle-Filter",
        Stream.of(
            ifGiven("filter", filter),
            ifGiven("filterSize", filterSize),
            ifGiven("numLooksStr", numLooksStr),
            ifGiven("windowSize", windowSize),
            ifGiven("targetWindowSizeStr", targetWindowSizeStr),
            ifGiven("anSize", anSize),
            ifGiven("sigmaStr", sigmaStr),
            ifGiven("searchWindowSizeStr", searchWindowSizeStr),
            ifGiven("patchSizeStr", patchSizeStr),
            ifGiven("scaleSizeStr", scaleSizeStr)));
    setUp(source, OperatorPlan::polarimetric, false);
  }

  /** Makes the operator for SNAP, which finds this class through {@code provider.Provider}. */
  public static final class Spi extends Maker {
    public Spi() {
      super(PolarimetricDespeckleOp.class);
    }
  }
}
