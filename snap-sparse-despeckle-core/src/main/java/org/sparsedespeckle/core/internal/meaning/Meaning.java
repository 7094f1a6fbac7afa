package org.sparsedespeckle.core.internal.meaning;

import java.util.OptionalDouble;
import org.sparsedespeckle.core.Unit;

/**
 * What the numbers in a band mean.
 *
 * @param scale the decibels in one step of a logarithm, and 1 for the other units
 * @param fill a value that marks missing pixels, though the band does not declare it
 * @param guessed whether the samples, not a label or the user, gave the unit or the scale
 */
public record Meaning(
    Content content, Unit unit, double scale, OptionalDouble fill, boolean guessed) {
  /** What a band shows. */
  public enum Content {
    /** Backscatter, whose mean power is kept. */
    BACKSCATTER,
    /** A difference or ratio of two speckled bands, whose mean is kept as the numbers stand. */
    CONTRAST,
    /** No speckle: an angle, a height, a mask. It is copied. */
    LAYER
  }

  /** Converts a sample to linear power, up to a factor that a logarithm's offset hides. */
  public double toIntensity(double sample) {
    return unit.toIntensity(sample * scale);
  }
}
