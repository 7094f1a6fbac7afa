package org.sparsedespeckle.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/** What the filter assumed about a band and what it measured in it. Immutable. */
public final class Estimate {
  private final Encoding encoding;
  private final SpeckleModel speckle;
  private final GivenSpeckle given;
  private final OptionalDouble floorSample;
  private final List<String> notes;

  Estimate(
      Encoding encoding,
      SpeckleModel speckle,
      GivenSpeckle given,
      OptionalDouble floorSample,
      List<String> notes) {
    this.encoding = encoding;
    this.speckle = speckle;
    this.given = given;
    this.floorSample = floorSample;
    this.notes = List.copyOf(notes);
  }

  /** Returns the unit of the input and of the output. Any logarithm is {@link Unit#DB}. */
  public Unit unit() {
    return encoding.unit();
  }

  /**
   * Converts a sample of the input or the output to linear power. Unlike {@link Unit#toIntensity}
   * it knows the scale of a logarithm such as dB times 100.
   */
  public double toIntensity(double sample) {
    return encoding.toIntensity(sample);
  }

  /** Returns false for a layer such as an angle, a height or a mask, which the filter copies. */
  public boolean hasSpeckle() {
    return encoding.isFiltered();
  }

  /**
   * Returns what was concluded from the samples for want of a label, such as {@code db scale=0.01}.
   * It is no fact, so keep it apart from the band's unit.
   */
  public Optional<String> guess() {
    return EncodingText.write(encoding);
  }

  /** Returns the equivalent number of looks: the given one, else the band's typical one. */
  public double looks() {
    return speckle.main().looks();
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a row. */
  public double correlationX() {
    return speckle.main().ofIntensity().at(1, 0);
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a column. */
  public double correlationY() {
    return speckle.main().ofIntensity().at(0, 1);
  }

  /** Returns how many pixels of a row hold one independent sample of the speckle: 1 or more. */
  public double grainX() {
    return speckle.main().correlation().grainX();
  }

  /** Returns how many pixels of a column hold one independent sample of the speckle: 1 or more. */
  public double grainY() {
    return speckle.main().correlation().grainY();
  }

  /**
   * Returns about how much thermal noise an earlier step took off the band, if that shows. It is
   * linear power, whatever the band's unit.
   */
  public OptionalDouble noiseFloor() {
    return floorSample.stream().map(encoding::toIntensity).findFirst();
  }

  /** Returns looks, grain and noise floor as a phrase for the user. The wording may change. */
  public String summary() {
    if (encoding.content() != Encoding.Content.BACKSCATTER) {
      return hasSpeckle() ? "grain " + grain(speckle.main()) : "no speckle";
    }
    StringBuilder text = new StringBuilder();
    for (SpeckleStatistics regime : speckle.regimes()) {
      text.append(text.isEmpty() ? "" : "; in another part ")
          .append(String.format(Locale.ROOT, "looks %.1f", regime.looks()))
          .append(given.hasLooks() ? " (given), grain " : " (estimated), grain ")
          .append(grain(regime))
          .append(given.hasGrain() ? " (given)" : "");
    }
    if (floorSample.isPresent()) {
      long decibels = Math.round(Unit.DB.fromIntensity(noiseFloor().getAsDouble()));
      text.append(", and the input's thermal noise of about ")
          .append(decibels)
          .append(" dB had been removed");
    }
    return text.toString();
  }

  private static String grain(SpeckleStatistics regime) {
    Correlation correlation = regime.correlation();
    return String.format(
        Locale.ROOT, "%.1f x %.1f pixels", correlation.grainX(), correlation.grainY());
  }

  /** Returns sentences for the user on each guess and fallback. The wording may change. */
  public List<String> notes() {
    return notes;
  }
}
