package org.sparsedespeckle.core;

import java.util.List;

/** What the filter assumed about a band and what it measured in it. Immutable. */
public final class Estimate {
  private final Unit unit;
  private final double looks;
  private final double correlationX;
  private final double correlationY;
  private final List<String> notes;

  Estimate(Unit unit, double looks, double correlationX, double correlationY, List<String> notes) {
    this.unit = unit;
    this.looks = looks;
    this.correlationX = correlationX;
    this.correlationY = correlationY;
    this.notes = List.copyOf(notes);
  }

  /** Returns the unit of the input and of the output. */
  public Unit unit() {
    return unit;
  }

  /** Returns the equivalent number of looks: the given one, else the band's typical one. */
  public double looks() {
    return looks;
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a row. */
  public double correlationX() {
    return correlationX;
  }

  /** Returns the correlation of the speckle's intensity between neighbours in a column. */
  public double correlationY() {
    return correlationY;
  }

  /** Returns sentences for the user on each guess and fallback. The wording may change. */
  public List<String> notes() {
    return notes;
  }
}
