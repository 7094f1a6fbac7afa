package org.sparsedespeckle.core.band;

import java.util.Optional;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/**
 * What is known about a band beside its samples and its unit field.
 *
 * @param title how a message calls the band
 * @param kind what the band's name or type says that it is
 * @param chosen whether the user pointed at this band, by naming it or by giving no other
 * @param namedUnit the unit that is part of the band's name
 * @param guess what an earlier run recorded of its guess, or empty
 */
public record BandLabels(
    String title, Kind kind, boolean chosen, Optional<Unit> namedUnit, String guess) {
  /** What a band is said to be. */
  public enum Kind {
    /** The samples decide. */
    OPEN,
    /** It is filtered, however little speckle it shows. */
    BACKSCATTER,
    /** It is computed from i and q, so that its declared unit is certain. */
    COMPLEX,
    /** It is the difference or the ratio of two bands. */
    CONTRAST
  }

  /** Returns the labels that a source carries, or those of a bare one. */
  public static BandLabels of(SampleSource source) {
    return source instanceof LabelledSource labelled
        ? labelled.labels()
        : new BandLabels("The band", Kind.OPEN, true, Optional.empty(), "");
  }
}
