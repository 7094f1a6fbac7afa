package org.sparsedespeckle.core.internal.preparation;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/** Puts a speckle model into the numbers and words that users are given. */
final class Estimates {
  private Estimates() {}

  /** Takes the noise floor as a sample of the band, if it has one. */
  static BandEstimate of(
      Encoding encoding,
      SpeckleModel speckle,
      GivenSpeckle given,
      OptionalDouble floorSample,
      boolean hasData,
      List<String> notes) {
    SpeckleStatistics main = speckle.main();
    OptionalDouble floor = floorSample.stream().map(encoding::toIntensity).findFirst();
    String summary =
        !encoding.isFiltered()
            ? "no speckle"
            : !hasData
                ? "no data"
                : encoding.content() == Encoding.Content.BACKSCATTER
                    ? summary(speckle, given, floor)
                    : "grain " + words(grain(main));
    return new BandEstimate(
        encoding,
        hasData ? main.looks() : Double.NaN,
        grain(main),
        new BandEstimate.Pair(main.ofIntensity().at(1, 0), main.ofIntensity().at(0, 1)),
        floor,
        summary,
        List.copyOf(notes));
  }

  private static String summary(SpeckleModel speckle, GivenSpeckle given, OptionalDouble floor) {
    StringBuilder text = new StringBuilder();
    for (SpeckleStatistics zone : speckle.zoneSpeckle()) {
      text.append(text.isEmpty() ? "" : "; in another part ")
          .append(String.format(Locale.ROOT, "looks %.1f", zone.looks()))
          .append(given.hasLooks() ? " (given), grain " : " (estimated), grain ")
          .append(words(grain(zone)))
          .append(given.hasGrain() ? " (given)" : "");
    }
    if (floor.isPresent()) {
      text.append(", and the input's thermal noise of about ")
          .append(Math.round(Unit.DB.fromIntensity(floor.getAsDouble())))
          .append(" dB had been removed");
    }
    return text.toString();
  }

  /** Rounding must not take a grain out of the range in which the parameter takes it back. */
  private static BandEstimate.Pair grain(SpeckleStatistics zone) {
    DoubleUnaryOperator inRange = grain -> Math.max(1, Math.min(grain, Measurement.LONGEST_GRAIN));
    return new BandEstimate.Pair(
        inRange.applyAsDouble(zone.correlation().grainX()),
        inRange.applyAsDouble(zone.correlation().grainY()));
  }

  private static String words(BandEstimate.Pair grain) {
    return String.format(Locale.ROOT, "%.1f x %.1f pixels", grain.x(), grain.y());
  }
}
