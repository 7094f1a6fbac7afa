package org.sparsedespeckle.core.internal.meaning;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.meaning.Meaning.Content;

/** Tells the unit of speckled samples, and the scale of a logarithm. */
final class UnitGuess {

  private final Evidence band;
  private final Values values;
  private final Shape shape;
  private final Consumer<String> notes;

  UnitGuess(Evidence band, Consumer<String> notes) {
    this.band = band;
    this.values = band.values();
    this.shape = band.shape();
    this.notes = notes;
  }

  /**
   * Returns the meaning of a band that states no unit.
   *
   * @throws BadInputException if the numbers were stretched in a way that they do not give away
   */
  Meaning unlabelled() {
    if (isCentred() && isStandardised()) {
      throw undecided("is centred on 0 and spreads over about 1, like a standardised image");
    } else if (isChange()) {
      return change();
    }
    Optional<String> sign = signOfLogarithm();
    if (sign.isPresent()) {
      notes.accept("No unit is declared, so " + sign.get() + " are taken as db.");
      return logarithm(true);
    }
    boolean integers = band.source().holdsIntegers();
    boolean amplitude = integers ? values.shareBelow(0) < 0.1 : isAmplitude();
    Unit unit = amplitude ? Unit.AMPLITUDE : Unit.INTENSITY;
    String reason =
        integers
            ? amplitude ? "integers" : "integers of both signs"
            : amplitude ? "floats with the speckle of amplitude" : "floats";
    notes.accept("No unit is declared, so " + reason + " are taken as " + unit + ".");
    if (couldBeShifted() && !shape.spreadsWithLevel()) {
      notes.accept("They vary little for that. If they are a logarithm, set the unit to db.");
    }
    return new Meaning(Content.BACKSCATTER, unit, 1, OptionalDouble.empty(), true);
  }

  /**
   * Returns the meaning of a band whose unit is stated. Labels often say dB of dB times 100.
   *
   * @param given whether the user gave the unit
   */
  Meaning labelled(Unit unit, boolean given) {
    if (unit == Unit.DB) {
      return !given && isChange() ? change() : logarithm(false);
    }
    if (signOfLogarithm().isPresent()) {
      notes.accept(
          "The values look like a logarithm, which "
              + unit
              + " is not. If they are decibels, set the unit to db.");
    }
    return new Meaning(Content.BACKSCATTER, unit, 1, OptionalDouble.empty(), false);
  }

  /** Returns whether the samples are negative in a way that only a logarithm is. */
  boolean isNegativeLogarithm() {
    if (values.shareBelow(0) <= 0.5) {
      return false;
    }
    // Over half of a calm sea is negative once its noise is removed.
    double spread = shape.flat().spread();
    return !shape.leansBright() || shape.hasNegativeAreas() || (spread > 1.2 && spread < 8);
  }

  private Optional<String> signOfLogarithm() {
    if (isNegativeLogarithm()) {
      return Optional.of("mostly negative values");
    } else if (!shape.isKnown() || shape.spreadsWithLevel()) {
      return Optional.empty();
    } else if (shape.leansDark() && (shape.spreadsEvenly() || leansFarDark())) {
      return Optional.of("values whose speckle leans to the dark side");
    } else if (values.shareBelow(0) > 0.02) {
      boolean odd = shape.hasNegativeAreas() || (!shape.leansBright() && shape.flat().spread() > 1);
      return odd ? Optional.of("values of both signs with even speckle") : Optional.empty();
    }
    return isShiftedTexture()
        ? Optional.of("values with the spread of decibels")
        : Optional.empty();
  }

  /** Without contrast the lean must do. A quicklook's tone curve can fake a small one. */
  private boolean leansFarDark() {
    return !values.areBytes()
        || (shape.flat().lean() < -0.35 && shape.widening() > 0.75 && shape.contrast() < 3);
  }

  /**
   * Texture hides the lean of shifted decibels. Read as linear, they would have very many looks,
   * and either no more spread where they are bright or a whole scene within a factor of 3.
   */
  private boolean isShiftedTexture() {
    if (!couldBeShifted()) {
      return false;
    }
    double ratio = shape.bright().level() / shape.dark().level();
    boolean against =
        shape.flat().lean() < 0.08
            && (shape.leansDark()
                || (ratio > 1.06 && shape.widening() < 0.9)
                || (ratio > 1.2 && shape.widening() < 1.1));
    double spread = shape.flat().spread();
    boolean narrow = values.quantile(0.99) < 3 * values.quantile(0.01) && shape.contrast() > 0.45;
    return against || (narrow && spread > 1.2 && spread < 4 && !values.areWhole());
  }

  private boolean couldBeShifted() {
    double variation = shape.flat().typical(Patch::variation);
    return variation > 0.02
        && variation < 0.125
        && band.smoothness().from4() < 1.18
        && shape.usable().size() >= (values.areWhole() ? 30 : 8);
  }

  private Meaning logarithm(boolean guessed) {
    double scale = shape.usable().size() < 4 ? smallScale() : scale(guessed);
    if (scale != 1) {
      notes.accept(
          "By their speckle, one step of the values is "
              + Guess.number(scale)
              + " dB. The result has the same scale.");
    }
    return new Meaning(
        Content.BACKSCATTER, Unit.DB, scale, OptionalDouble.empty(), guessed || scale != 1);
  }

  /** With hardly a patch to go by, only the size of the numbers tells. */
  private double smallScale() {
    double scale = LogScale.decade((values.quantile(0.9) - values.quantile(0.7)) / 2);
    while (values.median() * scale < -60 && values.areWhole()) {
      scale /= 10;
    }
    return scale;
  }

  private double scale(boolean guessed) {
    LogScale scale = LogScale.of(shape);
    if (!guessed && scale.decade() == 1) {
      // A stated dB stands, unless its numbers cannot be dB.
      return Math.min(scale.value(values).orElse(1), 1);
    }
    boolean stretched =
        values.areBytes()
            ? scale.decade() < 1 || !scale.isConfirmed() || values.median() > 100
            : values.min() >= 0 && values.max() <= 1;
    OptionalDouble value = scale.value(values);
    if (stretched || value.isEmpty()) {
      throw undecided("looks like decibels that were stretched to another range");
    }
    return value.getAsDouble();
  }

  private boolean isCentred() {
    double negative = values.shareBelow(0);
    return shape.usable().size() >= 4 && negative > 0.1 && negative < 0.9;
  }

  private boolean isStandardised() {
    double deviation = values.deviation();
    if (deviation < 0.3 || deviation > 2 || Math.abs(values.mean()) > 1.2) {
      return false;
    } else if (Math.abs(values.mean()) < 0.02 && Math.abs(deviation - 1) < 0.02) {
      return true;
    } else if (shape.leansBright()) {
      return shape.hasNegativeAreas();
    }
    return shape.flat().spread() < 1.1
        && (shape.contrast() > 0.5 || !LogScale.of(shape).isConfirmed());
  }

  /** The speckle of two dates has no lean in their ratio, and most of a scene has not changed. */
  private boolean isChange() {
    if (!isCentred() || !shape.isSymmetric() || shape.usable().size() < 16) {
      return false;
    }
    LogScale scale = LogScale.of(shape);
    Patches middle = shape.usable().slice(Patch::level, 0.25, 0.75);
    double range = middle.all().get(middle.size() - 1).level() - middle.all().get(0).level();
    // Texture can cancel the lean of speckle with many looks, but hardly that of few.
    return scale.decibels() > 1
        && scale.agreement() < 0.45
        && (scale.decibels() > 2.8 || range < 0.5 * shape.flat().spread());
  }

  private Meaning change() {
    notes.accept(
        "The values lie about 0 and their noise has no lean, so they are taken as a change image."
            + " If they are backscatter, set the unit to db.");
    double scale = LogScale.decade(shape.flat().spread() / Math.sqrt(2));
    return new Meaning(Content.CONTRAST, Unit.DB, scale, OptionalDouble.empty(), true);
  }

  /**
   * The power that makes flat patches symmetric is 1/3 for intensity and 2/3 for amplitude, or 0.28
   * and 0.56 at one look. Noise removal raises it too, so any sign of that says no.
   */
  private boolean isAmplitude() {
    if (values.min() < 0
        || values.isClippedBelow()
        || values.shareBelow((float) values.median() / 1000) > 0.001
        || shape.usable().size() < 8
        || band.smoothness().step() > 2
        || band.smoothness().from8() > 1.25) {
      return false;
    }
    Patches roots = shape.usable().map(Math::sqrt);
    Patches flat = roots.slice(Patch::variation, 0, 0.5);
    Patches bright = roots.slice(Patch::level, 0.5, 1).slice(Patch::variation, 0, 0.5);
    double error = flat.leanError() / (6 * flat.typical(Patch::variation));
    double power = symmetricPower(flat);
    // Calibrated intensity near the noise floor is under 0.1, and resampling hides its clipping.
    double level = shape.flat().level();
    double least = flat.typical(Patch::variation) > 0.26 && level > 0.1 ? 0.47 : 0.53;
    return level > 0.03
        && power > least
        && power - 3 * error > 0.38
        && power < 0.9
        && symmetricPower(bright) > least - 0.08;
  }

  /** Returns the power of the samples that has no lean, from the lean of their square roots. */
  private static double symmetricPower(Patches roots) {
    return 0.5 - roots.lean() / (6 * roots.typical(Patch::variation));
  }

  private BadInputException undecided(String sign) {
    return new BadInputException(
        band.clues().title()
            + " "
            + sign
            + ", and the samples do not tell by how much. Undo that with --scale and --offset"
            + " (value = stored x scale + offset) and give --unit, or in SNAP with Band Maths.");
  }
}
