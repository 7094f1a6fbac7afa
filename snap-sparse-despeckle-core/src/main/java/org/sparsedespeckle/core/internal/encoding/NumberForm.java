package org.sparsedespeckle.core.internal.encoding;

import org.sparsedespeckle.core.Unit;

/** What the numbers of a band can be, as far as they show it themselves. */
public enum NumberForm {
  AMPLITUDE(Unit.AMPLITUDE),
  INTENSITY(Unit.INTENSITY),
  /** Decibels, perhaps with an offset. */
  DECIBELS(Unit.DB),
  /** Decibels times 10, 100 or 1000, as archives store them in integers. */
  DECIMAL(Unit.DB),
  /** A logarithm at any other scale, as in a picture. */
  STRETCHED(Unit.DB),
  /** The difference of two speckled bands in dB. */
  CHANGE(Unit.DB),
  /** Amplitude or intensity less its mean, so that its zero is lost. */
  STANDARDISED(Unit.INTENSITY),
  /** No backscatter: a height, an angle, a mask, a phase, a coherence. */
  LAYER(Unit.INTENSITY);

  private final Unit unit;

  NumberForm(Unit unit) {
    this.unit = unit;
  }

  Unit unit() {
    return unit;
  }

  /** Returns whether this is backscatter in a unit. */
  boolean isIn(Unit other) {
    return unit == other && this != CHANGE && this != STANDARDISED && this != LAYER;
  }

  /** Returns whether a step of the numbers is some share of a decibel. */
  public boolean hasScale() {
    return unit == Unit.DB;
  }
}
