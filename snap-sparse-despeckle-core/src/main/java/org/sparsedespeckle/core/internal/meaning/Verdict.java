package org.sparsedespeckle.core.internal.meaning;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.meaning.Clues.Kind;
import org.sparsedespeckle.core.internal.meaning.Meaning.Content;

/** The order of precedence: the user, the band's labels, an earlier run's record, the samples. */
final class Verdict {
  private final Evidence band;
  private final Neighbours neighbours;
  private final Consumer<String> notes;
  private final UnitGuess guess;
  private final Optional<Unit> given;
  private final Optional<Unit> stated;
  private final boolean speckleGiven;

  Verdict(Neighbours neighbours, Settings settings, Consumer<String> notes) {
    this.band = neighbours.band();
    this.neighbours = neighbours;
    this.notes = notes;
    guess = new UnitGuess(band, notes);
    given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    // A band keeps a name like Intensity_VV when it is converted to dB.
    Optional<Unit> named =
        band.clues().namedUnit().filter(unit -> unit == Unit.DB || !guess.isNegativeLogarithm());
    stated = given.or(band.source()::declaredUnit).or(() -> named);
    speckleGiven =
        settings.get(Parameter.LOOKS).or(() -> settings.get(Parameter.GRAIN)).isPresent();
  }

  Meaning meaning() {
    if (band.clues().kind() == Kind.COMPLEX) {
      return plain(Content.BACKSCATTER, band.source().declaredUnit().orElse(Unit.INTENSITY), 1);
    }
    Optional<Meaning> recorded = Guess.read(band.clues().guess()).filter(this::stillHolds);
    if (recorded.isPresent()) {
      notes.accept("An earlier run guessed '" + band.clues().guess() + "', which is followed.");
      return withFill(recorded.get());
    } else if (mayBeLayer() && neighbours.isLayer()) {
      notes.accept("The band has little speckle or none, so it is copied.");
      return plain(Content.LAYER, stated.orElse(PlainUnit.of(band.source(), band.values())), 1);
    } else if (band.clues().kind() == Kind.CONTRAST || neighbours.isContrast()) {
      return withFill(contrast());
    }
    return withFill(
        stated.isPresent() ? guess.labelled(stated.get(), given.isPresent()) : guess.unlabelled());
  }

  /** Whoever points at a band and gives its unit or speckle says that it is backscatter. */
  private boolean mayBeLayer() {
    return band.clues().kind() == Kind.OPEN
        && !(band.clues().chosen() && (speckleGiven || stated.isPresent()));
  }

  /** Tools keep a band's metadata while they convert its numbers. */
  private boolean stillHolds(Meaning recorded) {
    if (recorded.content() == Content.LAYER || stated.orElse(recorded.unit()) != recorded.unit()) {
      return false;
    } else if (recorded.content() == Content.CONTRAST) {
      return given.isEmpty();
    }
    Values values = band.values();
    double level = values.median() * recorded.scale();
    if (recorded.unit() != Unit.DB) {
      return values.quantile(0.9) > 0 || values.median() > -1;
    }
    boolean linear = values.min() > 0 && level < 1;
    boolean rescaled = recorded.scale() < 1 && Math.abs(level) < 0.5 && !values.areWhole();
    return !linear && !(rescaled && values.deviation() * recorded.scale() < 0.1);
  }

  private Meaning contrast() {
    notes.accept("The band is a difference or a ratio, so its mean is kept as the numbers stand.");
    boolean ratio = band.values().min() >= 0 && band.shape().flat().lean() > 0.2;
    Unit unit = stated.orElse(ratio ? Unit.INTENSITY : Unit.DB);
    double scale = LogScale.decade(band.shape().flat().spread() / Math.sqrt(2));
    return plain(Content.CONTRAST, unit, unit == Unit.DB ? scale : 1);
  }

  private Meaning plain(Content content, Unit unit, double scale) {
    boolean guessed = band.clues().kind() != Kind.COMPLEX && (stated.isEmpty() || scale != 1);
    return new Meaning(content, unit, scale, OptionalDouble.empty(), guessed);
  }

  private Meaning withFill(Meaning meaning) {
    band.fill()
        .ifPresent(
            fill ->
                notes.accept(
                    "The value "
                        + Guess.number(fill)
                        + " is taken as fill: it is copied, and touches no other pixel."));
    return new Meaning(
        meaning.content(), meaning.unit(), meaning.scale(), band.fill(), meaning.guessed());
  }
}
