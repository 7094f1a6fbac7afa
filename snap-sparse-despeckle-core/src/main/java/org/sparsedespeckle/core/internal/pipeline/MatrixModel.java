package org.sparsedespeckle.core.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.matrix.MatrixReader;
import org.sparsedespeckle.core.internal.matrix.Projections;
import org.sparsedespeckle.core.internal.measuring.SpeckleEstimator;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.transform.ImageTransform;

/**
 * What the filter takes from a polarimetric matrix's sample of windows.
 *
 * @param level see {@link MatrixReader}
 * @param channel the speckle of the strongest channel
 * @param fits one for each zone of the span, if the method's transform needs them
 * @param notes what the user should know of the measurement
 */
public record MatrixModel(
    float level,
    Projections projections,
    SpeckleModel channel,
    SpeckleModel span,
    List<ImageTransform.Fit> fits,
    List<String> notes) {
  /** Reads the windows, and reports the share done after each. */
  public static MatrixModel measure(
      List<? extends SampleSource> elements, Settings settings, DoubleConsumer progress) {
    List<List<Plane>> windows = new ArrayList<>();
    float level = MatrixReader.sample(elements, windows, progress);
    Projections projections = Projections.fit(windows);
    List<Plane> strongest =
        windows.stream().map(w -> projections.intensity(0, w, w.get(0).region())).toList();
    List<Plane> spans = windows.stream().map(w -> projections.span(w, w.get(0).region())).toList();
    List<String> notes = new ArrayList<>();
    GivenSpeckle given = GivenSpeckle.of(settings);
    SpeckleModel channel = SpeckleEstimator.of(strongest, strongest, given, notes::add);
    GivenSpeckle grain = new GivenSpeckle(Double.NaN, given.grainX(), given.grainY());
    SpeckleModel span = SpeckleEstimator.of(spans, spans, grain, note -> {});
    if (given.hasLooks()) {
      // Given looks are a channel's. The samples say how many independent channels the span adds
      // up.
      double one = SpeckleEstimator.of(strongest, strongest, grain, note -> {}).main().looks();
      double channels =
          Math.max(1, Math.min(span.main().looks() / one, Math.sqrt(elements.size())));
      GivenSpeckle sum = new GivenSpeckle(channels * given.looks(), given.grainX(), given.grainY());
      span = SpeckleEstimator.of(spans, spans, sum, note -> {});
    }
    return new MatrixModel(
        level,
        projections,
        channel,
        span,
        MethodSettings.of(settings).fits(span, () -> spans),
        notes);
  }

  public boolean hasData() {
    return !notes.contains(SpeckleEstimator.NO_DATA);
  }
}
