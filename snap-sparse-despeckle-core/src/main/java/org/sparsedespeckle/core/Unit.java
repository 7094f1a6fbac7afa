package org.sparsedespeckle.core;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the samples of a band measure. A band comes back in the unit that it came in. */
public enum Unit {
  /** The square root of power. */
  AMPLITUDE,
  /** Linear power. */
  INTENSITY,
  /** Ten times the decimal logarithm of power, which equals twenty times that of amplitude. */
  DB;

  /** Returns the unit that a band's label names, such as SNAP's {@code intensity_db}. */
  public static Optional<Unit> fromLabel(@Nullable String label) {
    return switch (label == null ? "" : label.strip().toLowerCase(Locale.ROOT)) {
      case "amplitude", "magnitude" -> Optional.of(AMPLITUDE);
      case "intensity", "power", "linear", "m2/m2", "m^2/m^2" -> Optional.of(INTENSITY);
      case "db", "decibel", "decibels", "intensity_db", "amplitude_db" -> Optional.of(DB);
      default -> Optional.empty();
    };
  }

  /** Converts a sample in this unit to linear power. */
  public double toIntensity(double sample) {
    return switch (this) {
      case AMPLITUDE -> sample * Math.abs(sample);
      case INTENSITY -> sample;
      case DB -> StrictMath.exp(sample * (StrictMath.log(10) / 10));
    };
  }

  /** Converts positive linear power to this unit. */
  public double fromIntensity(double intensity) {
    return switch (this) {
      case AMPLITUDE -> Math.sqrt(intensity);
      case INTENSITY -> intensity;
      case DB -> 10 * StrictMath.log10(intensity);
    };
  }

  /** Returns the name that parameters use: {@code amplitude}, {@code intensity} or {@code db}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
