package org.sparsedespeckle.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.band.BandEstimate;

/** What the filter assumed about a band and what it measured in it. Immutable. */
public final class Estimate {
  private final BandEstimate found;

  Estimate(BandEstimate found) {
    this.found = found;
  }

  /** Returns the unit of the input and of the output. Any logarithm is {@link Unit#DB}. */
  public Unit unit() {
    return found.unit();
  }

  /**
   * Converts a sample of the input or the output to linear power. Unlike {@link Unit#toIntensity}
   * it knows the scale of a logarithm such as dB times 100.
   */
  public double toIntensity(double sample) {
    return found.toIntensity(sample);
  }

  /** Returns false for a layer such as an angle, a height or a mask, which the filter copies. */
  public boolean hasSpeckle() {
    return found.hasSpeckle();
  }

  /**
   * Returns what was concluded from the samples for want of a label, such as {@code db scale=0.01}.
   * It is no fact, so keep it apart from the band's unit.
   */
  public Optional<String> guess() {
    return found.guess();
  }

  /**
   * Returns the equivalent number of looks: the given one, else the band's typical one. It is NaN
   * if the band holds no data.
   */
  public double looks() {
    return found.looks();
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a row. */
  public double correlationX() {
    return found.correlation().x();
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a column. */
  public double correlationY() {
    return found.correlation().y();
  }

  /** Returns how many pixels of a row hold one independent sample of the speckle: 1 or more. */
  public double grainX() {
    return found.grain().x();
  }

  /** Returns how many pixels of a column hold one independent sample of the speckle: 1 or more. */
  public double grainY() {
    return found.grain().y();
  }

  /**
   * Returns about how much thermal noise an earlier step took off the band, if that shows. It is
   * linear power, whatever the band's unit.
   */
  public OptionalDouble noiseFloor() {
    return found.noiseFloor();
  }

  /** Returns looks, grain and noise floor as a phrase for the user. The wording may change. */
  public String summary() {
    return found.summary();
  }

  /** Returns sentences for the user on each guess and fallback. The wording may change. */
  public List<String> notes() {
    return found.notes();
  }
}
