package org.sparsedespeckle.op.internal;

import java.util.Locale;
import java.util.Optional;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/** Translates between SNAP's unit labels and the filter's units. */
public final class UnitLabels {
  private UnitLabels() {}

  /** Returns the unit that a label names. Like SNAP, it accepts words around the unit's name. */
  static Optional<Unit> parse(String label) {
    String text = label.toLowerCase(Locale.ROOT);
    Optional<Unit> exact = Unit.fromLabel(text);
    if (exact.isPresent() || !(text.contains("amplitude") || text.contains("intensity"))) {
      return exact;
    }
    if (text.contains("db")) {
      return Optional.of(Unit.DB);
    }
    return Optional.of(text.contains("amplitude") ? Unit.AMPLITUDE : Unit.INTENSITY);
  }

  /**
   * Returns the unit that a filtered band is expected to have, before any pixel is read. It can be
   * wrong only where neither the settings nor the band state one.
   */
  public static Unit expected(BandJob job, Settings settings) {
    Optional<Unit> stated =
        job.settings(settings).get(Parameter.UNIT).flatMap(Unit::fromLabel).or(job::declaredUnit);
    if (stated.isPresent()) {
      return stated.get();
    }
    if (job.name().toLowerCase(Locale.ROOT).endsWith("_db")) {
      return Unit.DB;
    }
    return job.band().integers() ? Unit.AMPLITUDE : Unit.INTENSITY;
  }

  /** Returns a filtered band's label, in the words that SNAP's radar operators know. */
  public static String label(BandJob job, Unit unit) {
    if (unit != Unit.DB) {
      return unit.toString();
    }
    boolean amplitude = job.band().unit().toLowerCase(Locale.ROOT).contains("amplitude");
    return amplitude ? "amplitude_db" : "intensity_db";
  }
}
