package org.sparsedespeckle.core.internal.samples;

import java.util.Optional;
import java.util.function.Consumer;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/** The one rule for a band's unit: the given one, else the declared one, else a guess. */
public final class UnitChoice {
  private UnitChoice() {}

  /** Returns the unit, and tells {@code notes} of a guess or a doubt. */
  public static Unit of(
      Optional<Unit> given, SampleSource source, BandSample sample, Consumer<String> notes) {
    Optional<Unit> stated = given.or(source::declaredUnit);
    boolean negative = sample.mostlyNegative();
    if (stated.isPresent()) {
      if (negative && stated.get() != Unit.DB) {
        notes.accept(
            "Most values are negative, which "
                + stated.get()
                + " is not. If they are decibels, set the unit to db.");
      }
      return stated.get();
    }
    Unit unit = negative ? Unit.DB : source.holdsIntegers() ? Unit.AMPLITUDE : Unit.INTENSITY;
    String reason =
        negative ? "mostly negative values" : source.holdsIntegers() ? "integers" : "floats";
    notes.accept("No unit is declared, so " + reason + " are taken as " + unit + ".");
    return unit;
  }
}
