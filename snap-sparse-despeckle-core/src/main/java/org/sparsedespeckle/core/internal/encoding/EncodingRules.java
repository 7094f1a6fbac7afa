package org.sparsedespeckle.core.internal.encoding;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandLabels.Kind;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.band.EncodingText;

/**
 * Decides a band's encoding. The user comes first, then the band's labels, then an earlier run's
 * record. The samples choose among the forms that those leave open.
 */
final class EncodingRules {
  /** The odds by which the samples must overrule custom. See {@link PlainUnit}. */
  private static final double CUSTOM = 10;

  /** The odds by which they must overrule a label. */
  private static final double LABEL = 1000;

  /** A guess with a smaller chance than this is called unsure. */
  private static final double SURE = 0.9;

  private final SampledBand band;
  private final List<SampledBand> earlier;
  private final boolean alone;
  private final Consumer<String> notes;
  private final Optional<Unit> given;
  private final boolean speckleGiven;
  private @Nullable FormOdds odds;

  /**
   * Prepares the decision, of which {@code notes} is told.
   *
   * @param earlier some of the bands that come before it in its product
   * @param alone whether there is no other band to filter
   */
  EncodingRules(
      SampledBand band,
      List<SampledBand> earlier,
      boolean alone,
      Settings settings,
      Consumer<String> notes) {
    this.band = band;
    this.earlier = earlier;
    this.alone = alone;
    this.notes = notes;
    given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    speckleGiven =
        settings.get(Parameter.LOOKS).or(() -> settings.get(Parameter.GRAIN)).isPresent();
  }

  Encoding encoding() {
    if (band.labels().kind() == Kind.COMPLEX) {
      notes.accept("This is the intensity of complex samples, and has no phase.");
      Unit unit = band.source().declaredUnit().orElse(Unit.INTENSITY);
      return new Encoding(Content.BACKSCATTER, unit, 1, band.fill(), false);
    }
    Optional<Unit> stated = given.or(band.source()::declaredUnit).or(this::named);
    Optional<Encoding> recorded =
        EncodingText.read(band.labels().guess()).filter(one -> stillHolds(one, stated));
    if (recorded.isPresent()) {
      notes.accept("An earlier run guessed '" + band.labels().guess() + "', which is followed.");
      Encoding old = recorded.get();
      return new Encoding(old.content(), old.unit(), old.scale(), band.fill(), true);
    }
    Unit expected = stated.orElse(PlainUnit.of(band.source(), band.values()));
    boolean mayBeLayer =
        band.labels().kind() == Kind.OPEN
            && !(band.labels().chosen() && (speckleGiven || stated.isPresent()));
    if (!(band.values().min() < band.values().max())) {
      // Beside a fill, one value is a mask.
      boolean layer = mayBeLayer && (band.fill().isPresent() || band.values().isPlenty());
      return layer ? layer(expected) : encoding(Content.BACKSCATTER, expected, 1, stated);
    }
    if (band.labels().kind() == Kind.CONTRAST || Differences.isOfTwo(band, earlier)) {
      notes.accept(
          "The band is a difference or a ratio, so its mean is kept as the numbers stand.");
      return contrast(stated);
    }
    return bySamples(stated, expected, mayBeLayer);
  }

  private Encoding bySamples(Optional<Unit> stated, Unit expected, boolean mayBeLayer) {
    // A linear unit leaves nothing open, and most bands have one: they are spared the work.
    if (stated.isPresent() && expected != Unit.DB && !mayBeLayer && band.values().median() > 0) {
      return encoding(Content.BACKSCATTER, expected, 1, stated);
    }
    FormOdds weighted =
        odds()
            .weighted(form -> form.isIn(expected), CUSTOM)
            .weighted(NumberForm.LAYER::equals, mayBeLayer ? alone ? 1 : CUSTOM : 0)
            .weighted(NumberForm.CHANGE::equals, given.isEmpty() ? 1 : 0);
    if (stated.isPresent()) {
      if (expected != Unit.DB && weighted.likeliest().isIn(Unit.DB)) {
        notes.accept(
            "The values look like a logarithm, which "
                + expected
                + " is not. If they are decibels, set the unit to db.");
      }
      weighted =
          weighted
              .weighted(
                  f ->
                      f != NumberForm.LAYER
                          && (f.unit() != expected || f == NumberForm.STANDARDISED),
                  0)
              .weighted(f -> f == NumberForm.DECIMAL || f == NumberForm.STRETCHED, 1 / LABEL);
    }
    NumberForm form = weighted.likeliest();
    return switch (form) {
      case LAYER -> layer(expected);
      case STANDARDISED -> standardised();
      case CHANGE -> {
        notes.accept(
            "The values lie about 0 and their noise is symmetric, so they are taken as a change"
                + " image. If they are backscatter, set the unit to db.");
        yield contrast(Optional.of(Unit.DB));
      }
      default -> backscatter(form, weighted.chance(form), stated);
    };
  }

  private FormOdds odds() {
    if (odds == null) {
      odds = FormOdds.of(FormFeatures.of(band.windows(), band.values()));
    }
    return odds;
  }

  /** A band keeps a name like Intensity_VV when it is converted to dB. */
  private Optional<Unit> named() {
    return band.labels()
        .namedUnit()
        .filter(u -> u == Unit.DB || band.values().median() >= 0 || !odds().likeliest().hasScale());
  }

  /** Tools keep a band's metadata while they convert its numbers. */
  private boolean stillHolds(Encoding recorded, Optional<Unit> stated) {
    if (recorded.content() == Content.LAYER || stated.orElse(recorded.unit()) != recorded.unit()) {
      return false;
    }
    return recorded.content() == Content.CONTRAST
        ? given.isEmpty()
        : suits(recorded, band.values());
  }

  /**
   * Returns whether some values may still be in an encoding. Filtered ones have no speckle to tell
   * by, so only the usual conversions are found: to or from calibrated dB, or to plain dB.
   */
  private static boolean suits(Encoding recorded, SampleDistribution values) {
    double scale = recorded.scale();
    if (recorded.unit() != Unit.DB) {
      return values.quantile(0.9) > 0 || values.median() > -1;
    }
    double level = values.median() * scale;
    boolean linear = values.min() > 0 && level < 1;
    boolean rescaled = scale < 1 && Math.abs(level) < 0.5 && !values.areWhole();
    return !linear && !(rescaled && values.deviation() * scale < 0.1);
  }

  private Encoding backscatter(NumberForm form, double chance, Optional<Unit> stated) {
    if (stated.isEmpty()) {
      notes.accept(
          "No unit is declared, so the values are taken as "
              + form.unit()
              + (chance < SURE ? ". That is not sure: set the unit if you know it." : "."));
    }
    double scale = 1;
    if (form == NumberForm.DECIMAL) {
      scale = StretchScale.decimal(odds().scale());
    } else if (form == NumberForm.STRETCHED) {
      scale = StretchScale.scale(band);
    }
    if (scale != 1) {
      notes.accept(
          "By their speckle, one step of the values is "
              + (form == NumberForm.STRETCHED ? "about " : "")
              + EncodingText.number(scale)
              + " dB. The result keeps their scale.");
    }
    return encoding(Content.BACKSCATTER, form.unit(), scale, stated);
  }

  private Encoding contrast(Optional<Unit> stated) {
    Unit unit = stated.orElse(band.values().min() < 0 ? Unit.DB : Unit.INTENSITY);
    return encoding(
        Content.CONTRAST, unit, unit == Unit.DB ? StretchScale.decimal(odds().scale()) : 1, stated);
  }

  private Encoding layer(Unit unit) {
    notes.accept("The band does not show the speckle of backscatter, so it is copied.");
    return Encoding.copied(Content.LAYER, unit);
  }

  private Encoding standardised() {
    notes.accept(
        band.labels().title()
            + " looks standardised, and cannot be filtered without the mean that was taken out."
            + " Undo that with --scale and --offset (value = stored x scale + offset) and give"
            + " --unit, or in SNAP with Band Maths.");
    return Encoding.copied(Content.UNREADABLE, Unit.INTENSITY);
  }

  private Encoding encoding(Content content, Unit unit, double scale, Optional<Unit> stated) {
    return new Encoding(content, unit, scale, band.fill(), stated.isEmpty() || scale != 1);
  }
}
