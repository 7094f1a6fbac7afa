package org.sparsedespeckle.cli.pipe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;

/** One filter of a preparation: where its result goes, and what it measured. */
record Output(
    Place place,
    int overlap,
    boolean hasSpeckle,
    String unit,
    Speckle speckle,
    String summary,
    List<String> notes) {

  /**
   * Where a result goes.
   *
   * @param band the band in whose place it stands
   * @param name its name, or empty if it keeps the band's
   * @param unit its unit's label, or empty if it keeps the band's
   * @param imaginary whether it is the imaginary part of a complex band
   * @param reads the bands that it is made of
   * @param drops the bands that it leaves no place for
   */
  record Place(
      int band,
      String name,
      String unit,
      boolean imaginary,
      List<Integer> reads,
      List<Integer> drops) {}

  record Speckle(
      double looks,
      List<Double> grain,
      List<Double> correlation,
      @Nullable Double noiseFloor,
      @Nullable String guess) {}

  static Output of(Place place, Despeckler filter) {
    Estimate found = filter.estimate();
    Speckle speckle =
        new Speckle(
            found.looks(),
            List.of(found.grainX(), found.grainY()),
            List.of(found.correlationX(), found.correlationY()),
            found.noiseFloor().isPresent() ? found.noiseFloor().getAsDouble() : null,
            found.guess().orElse(null));
    return new Output(
        place,
        filter.overlap(),
        found.hasSpeckle(),
        found.unit().toString(),
        speckle,
        found.hasSpeckle() ? found.summary() : "copied",
        found.notes());
  }
}
