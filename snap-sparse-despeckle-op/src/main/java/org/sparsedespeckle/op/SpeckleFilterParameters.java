package org.sparsedespeckle.op;

import java.util.stream.Stream;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of SNAP's {@code Speckle-Filter}, so that a saved graph runs once the operator's
 * name in it is changed. Their values are ignored, since most are defaults that say nothing about
 * the scene. SNAP leaves deprecated parameters out of the help and the processing history.
 */
abstract class SpeckleFilterParameters extends DespeckleOperator {
  @Deprecated @Parameter private @Nullable String filter;
  @Deprecated @Parameter private @Nullable String filterSizeX;
  @Deprecated @Parameter private @Nullable String filterSizeY;
  @Deprecated @Parameter private @Nullable String dampingFactor;
  @Deprecated @Parameter private @Nullable String estimateENL;
  @Deprecated @Parameter private @Nullable String enl;
  @Deprecated @Parameter private @Nullable String numLooksStr;
  @Deprecated @Parameter private @Nullable String windowSize;
  @Deprecated @Parameter private @Nullable String targetWindowSizeStr;
  @Deprecated @Parameter private @Nullable String sigmaStr;
  @Deprecated @Parameter private @Nullable String anSize;

  /** Speckle-Filter no longer has this one, but older graphs hold it. */
  @Deprecated @Parameter private @Nullable String edgeThreshold;

  /** Logs one line if any of these parameters has a value. */
  final void reportIgnored() {
    reportIgnored(
        "Speckle-Filter",
        Stream.of(
            ifGiven("filter", filter),
            ifGiven("filterSizeX", filterSizeX),
            ifGiven("filterSizeY", filterSizeY),
            ifGiven("dampingFactor", dampingFactor),
            ifGiven("edgeThreshold", edgeThreshold),
            ifGiven("estimateENL", estimateENL),
            ifGiven("enl", enl),
            ifGiven("numLooksStr", numLooksStr),
            ifGiven("windowSize", windowSize),
            ifGiven("targetWindowSizeStr", targetWindowSizeStr),
            ifGiven("sigmaStr", sigmaStr),
            ifGiven("anSize", anSize)));
  }
}
