package org.sparsedespeckle.core.band;

import java.util.OptionalDouble;
import org.sparsedespeckle.core.Unit;

/**
 * What the numbers in a band mean.
 *
 * @param scale the decibels in one step of a logarithm, and 1 for the other units
 * @param fill a value that marks missing pixels, though the band does not declare it
 * @param guessed whether the samples, not a label or the user, gave the unit or the scale
 */
public record Encoding(
    Content content, Unit unit, double scale, OptionalDouble fill, boolean guessed) {
  /** What a band shows. */
  public enum Content {
    /** Backscatter, whose mean power is kept. */
    BACKSCATTER,
    /** A difference or ratio of two speckled bands, whose mean is kept as the numbers stand. */
    CONTRAST,
    /** No speckle: an angle, a height, a mask. It is copied. */
    LAYER,
    /** Backscatter whose zero is lost. It is copied if there is other work, and else refused. */
    UNREADABLE
  }

  /** Returns the encoding of a band that is not filtered. */
  public static Encoding copied(Content content, Unit unit) {
    return new Encoding(content, unit, 1, OptionalDouble.empty(), true);
  }

  /** Returns whether the band is filtered, and not copied. */
  public boolean isFiltered() {
    return content == Content.BACKSCATTER || content == Content.CONTRAST;
  }

  /** Converts a sample to linear power, up to a factor that a logarithm's offset hides. */
  public double toIntensity(double sample) {
    return unit.toIntensity(sample * scale);
  }
}
