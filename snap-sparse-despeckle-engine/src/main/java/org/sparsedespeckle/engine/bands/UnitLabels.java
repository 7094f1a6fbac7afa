package org.sparsedespeckle.engine.bands;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.encoding.PlainUnit;

/** Translates between the labels that tools give a band and the filter's units. */
public final class UnitLabels {
  private static final Pattern DECIBELS =
      Pattern.compile(BandNames.word("(?:hh|hv|vh|vv|amplitude|intensity)?db|decibels?"));
  private static final Pattern AMPLITUDE =
      Pattern.compile("amplitude|" + BandNames.word("amp|magnitude"));
  private static final Pattern INTENSITY =
      Pattern.compile("intensity|" + BandNames.word("power|pwr"));

  /** In a name, "linear" only says that it is not dB. In a unit field it means power. */
  private static final Pattern LINEAR =
      Pattern.compile(BandNames.word("linear|natural") + "|^m\\^?[2²] ?(/ ?m\\^?[2²]|m\\^?-2)$");

  private static final Pattern NO_UNIT =
      Pattern.compile("|1|-|dn|dl|none|n/?a|unitless|dimensionless|unknown|counts?|digital.?num.*");

  private UnitLabels() {}

  /** Returns whether a unit field is as good as empty. */
  public static boolean saysNothing(String label) {
    return NO_UNIT.matcher(label.strip().toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns the unit that a unit field names, with or without other words around it. */
  public static Optional<Unit> parse(String label) {
    boolean linear = LINEAR.matcher(label.strip().toLowerCase(Locale.ROOT)).find();
    return Unit.fromLabel(label)
        .or(() -> inName(label))
        .or(() -> linear ? Optional.of(Unit.INTENSITY) : Optional.empty());
  }

  /** Returns the unit that is a word of a band's name, as in {@code sigma0 dB}. */
  public static Optional<Unit> inName(String name) {
    String text = name.toLowerCase(Locale.ROOT);
    if (DECIBELS.matcher(text).find()) {
      return Optional.of(Unit.DB);
    } else if (AMPLITUDE.matcher(text).find()) {
      return Optional.of(Unit.AMPLITUDE);
    }
    return INTENSITY.matcher(text).find() ? Optional.of(Unit.INTENSITY) : Optional.empty();
  }

  /** Returns whether a band without a unit takes the one that is stated for its whole file. */
  public static boolean inherits(String name, String fileUnit) {
    return parse(fileUnit).isPresent() && !BandNames.isLayer(name);
  }

  /** Returns the unit that the settings, the unit field or the name state. All else is a guess. */
  public static Optional<Unit> stated(BandJob job, Settings settings) {
    return job.settings(settings)
        .get(Parameter.UNIT)
        .flatMap(Unit::fromLabel)
        .or(job::declaredUnit)
        .or(() -> inName(job.name()));
  }

  /**
   * Returns the unit of a band that has no speckle to tell it by: the given one, the declared one,
   * or the customary one.
   */
  public static Unit customary(SampleSource band, Settings settings) {
    return PlainUnit.of(band, settings);
  }

  /** Returns a filtered band's label, in the words that SNAP's radar operators know. */
  public static String label(BandJob job, Unit unit) {
    if (unit != Unit.DB) {
      return unit.toString();
    }
    boolean amplitude = job.band().unit().toLowerCase(Locale.ROOT).contains("amplitude");
    return amplitude ? "amplitude_db" : "intensity_db";
  }

  /** Returns a unit as people and GDAL's files write it. */
  public static String word(Unit unit) {
    return unit == Unit.DB ? "dB" : unit.toString();
  }
}
