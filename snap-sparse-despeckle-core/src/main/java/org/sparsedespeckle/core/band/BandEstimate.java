package org.sparsedespeckle.core.band;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.Unit;

/**
 * What the filter assumed about a band and what it measured in it. The released {@code Estimate}
 * shows the same, and describes each value.
 *
 * @param looks NaN if the band holds no data
 */
public record BandEstimate(
    Encoding encoding,
    double looks,
    Pair grain,
    Pair correlation,
    OptionalDouble noiseFloor,
    String summary,
    List<String> notes) {
  /** A value along a row, and along a column. */
  public record Pair(double x, double y) {}

  public Unit unit() {
    return encoding.unit();
  }

  public boolean hasSpeckle() {
    return encoding.isFiltered();
  }

  public Optional<String> guess() {
    return EncodingText.write(encoding);
  }

  public double toIntensity(double sample) {
    return encoding.toIntensity(sample);
  }
}
