package org.sparsedespeckle.cli.pipe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.bands.BandInfo;

/**
 * A filtered band as Python is told of it: where it goes, and what was measured in it.
 *
 * @param band the number of the band in whose place it stands
 * @param name its name, or empty if it keeps the band's
 * @param unit its unit's label, or empty if it keeps the band's
 * @param imaginary whether it is the imaginary part of a complex band
 * @param drops the bands that it leaves no place for
 */
record OutputInfo(
    int band, String name, String unit, boolean imaginary, List<Integer> drops, Found estimate) {
  /** The fields of Python's {@code Estimate}. */
  record Found(
      boolean hasSpeckle,
      String unit,
      @Nullable String guess,
      double looks,
      List<Double> grain,
      List<Double> correlation,
      @Nullable Double noiseFloor,
      List<String> notes) {}

  static OutputInfo of(Run run, FilteredBand band) {
    BandEstimate estimate = run.estimate(band);
    Found found =
        new Found(
            estimate.hasSpeckle(),
            estimate.unit().toString(),
            estimate.guess().orElse(null),
            estimate.looks(),
            List.of(estimate.grain().x(), estimate.grain().y()),
            List.of(estimate.correlation().x(), estimate.correlation().y()),
            estimate.noiseFloor().isPresent() ? estimate.noiseFloor().getAsDouble() : null,
            estimate.notes());
    boolean renamed = band.isFormed() && band.job().bands().size() > 1;
    List<BandInfo> dropped = new ArrayList<>();
    if (renamed) {
      dropped.addAll(band.job().bands());
      dropped.removeAll(run.plan().products().get(band.product()).copied());
    }
    return new OutputInfo(
        band.origin().band().number(),
        renamed ? band.name() : "",
        band.isFormed() ? band.formedUnit() : "",
        band.origin().imaginary(),
        MeasureCall.numbers(dropped),
        found);
  }
}
