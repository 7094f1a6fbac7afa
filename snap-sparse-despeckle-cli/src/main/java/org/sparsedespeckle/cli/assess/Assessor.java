package org.sparsedespeckle.cli.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.assess.Assessment.Image;
import org.sparsedespeckle.cli.assess.Assessment.Reference;
import org.sparsedespeckle.cli.assess.Assessment.Window;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.FlatWindow;
import org.sparsedespeckle.cli.measure.Span;
import org.sparsedespeckle.cli.text.Numbers;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.EncodingText;

/** Settles units and window, and takes the measures. What can be refused comes before long work. */
final class Assessor {
  private final AssessCommand flags;
  private final List<String> notes = new ArrayList<>();

  Assessor(AssessCommand flags) {
    this.flags = flags;
  }

  Assessment assess(Input before, Input after, @Nullable Input clean) {
    if (clean == null && (flags.peak != null || flags.referenceUnit != null)) {
      throw new BadInputException("--peak and --reference-unit describe CLEAN: add --reference.");
    }
    Settings settings =
        Settings.defaults().with(Parameter.UNIT, flags.unit).with(Parameter.LOOKS, flags.looks);

    Estimate estimate = Despeckler.prepare(before.samples(), settings).estimate();
    Stream.concat(before.notes().stream(), estimate.notes().stream())
        .forEach(note -> notes.add("NOISY: " + note));
    Optional<Encoding> guess = estimate.guess().flatMap(EncodingText::read);
    Image noisy =
        new Image(
            before,
            estimate.unit(),
            guess.map(Encoding::scale).orElse(1.0),
            guess.map(Encoding::fill).orElse(OptionalDouble.empty()));
    Image filtered = withUnit(after, noisy, "FILTERED", "--filtered-unit", flags.filteredUnit);
    Optional<Image> truth =
        Optional.ofNullable(clean)
            .map(input -> withUnit(input, noisy, "CLEAN", "--reference-unit", flags.referenceUnit));
    Optional<Span> givenSpan = truth.flatMap(this::givenSpan);

    Window window = window(noisy.channel(), filtered.channel());
    Comparison whole = Comparison.of(noisy.channel(), filtered.channel());
    if (whole.pixels() == 0) {
      throw new BadInputException(
          "No pixel is valid in both "
              + before.path()
              + " and "
              + after.path()
              + ": check their no-data values.");
    }
    noteDoubts(whole);
    Optional<Reference> reference =
        truth.map(
            image -> {
              Span span = givenSpan.orElseGet(() -> Span.of(image.channel()));
              return new Reference(
                  image,
                  span,
                  Fidelity.of(noisy.channel(), image.channel(), span),
                  Fidelity.of(filtered.channel(), image.channel(), span));
            });
    return new Assessment(noisy, filtered, estimate.looks(), whole, window, reference, notes);
  }

  /** Only a flag outranks the samples: SNAP labels the intensity of a plain TIFF as amplitude. */
  private Image withUnit(Input input, Image noisy, String role, String flag, @Nullable String own) {
    input.notes().forEach(note -> notes.add(role + ": " + note));
    Optional<Unit> given = unit(own).or(() -> unit(flags.unit));
    if (input.isComplex()) {
      return new Image(input, Unit.INTENSITY, 1, OptionalDouble.empty());
    }
    Image image = asLabelled(input, given, noisy);
    Unit assumed = image.unit();
    Optional<Unit> better = UnitMatch.better(noisy.channel(), image);
    if (better.isEmpty()) {
      return image;
    } else if (better.get() == assumed) {
      notes.add(role + " is taken as plain dB, without the scale of NOISY, since it then matches.");
      return image.in(assumed);
    }
    if (given.isPresent()) {
      notes.add(
          role
              + " is taken as "
              + assumed
              + ", but would match NOISY with "
              + flag
              + " "
              + better.get()
              + ".");
      return image;
    }
    notes.add(
        role
            + " is taken as "
            + better.get()
            + ", not "
            + assumed
            + ", since it then matches NOISY. "
            + flag
            + " overrides that.");
    return image.in(better.get());
  }

  /** The flag, else the labels, else what the filter recorded of its guess, else as NOISY. */
  private static Image asLabelled(Input input, Optional<Unit> given, Image noisy) {
    BandLabels labels = BandLabels.of(input.samples());
    Optional<Encoding> recorded = EncodingText.read(labels.guess());
    Unit unit =
        given
            .or(input.samples()::declaredUnit)
            .or(() -> recorded.map(Encoding::unit))
            .or(labels::namedUnit)
            .orElse(noisy.unit());
    double scale = unit == Unit.DB ? recorded.map(Encoding::scale).orElse(noisy.scale()) : 1;
    return new Image(input, unit, scale, recorded.map(Encoding::fill).orElse(noisy.fill()));
  }

  private static Optional<Unit> unit(@Nullable String text) {
    return Settings.defaults()
        .with(Parameter.UNIT, text)
        .get(Parameter.UNIT)
        .flatMap(Unit::fromLabel);
  }

  private Optional<Span> givenSpan(Image reference) {
    if (flags.peak == null) {
      return Optional.empty();
    }
    if (reference.unit() == Unit.DB) {
      throw new BadInputException("A reference in dB spans its own range: leave out --peak.");
    }
    double peak = Numbers.parse("--peak", flags.peak);
    if (peak <= 0) {
      throw new BadInputException("--peak cannot be " + flags.peak + ": give a number above 0.");
    }
    return Optional.of(new Span(0, peak));
  }

  private Window window(Channel noisy, Channel filtered) {
    if (flags.window != null) {
      Region given = WindowOption.parse(flags.window, noisy.bounds());
      Comparison measures = Comparison.of(noisy, filtered, given);
      if (measures.pixels() < 2) {
        throw new BadInputException("--window " + flags.window + " lies in no-data: move it.");
      }
      return new Window(given, true, measures);
    }
    Optional<Region> flat = FlatWindow.find(noisy);
    if (flat.isEmpty()) {
      notes.add("NOISY has no full window of speckle, so ENL is taken over the whole image.");
    }
    Region region = flat.orElse(noisy.bounds());
    return new Window(region, false, Comparison.of(noisy, filtered, region));
  }

  private void noteDoubts(Comparison whole) {
    if (whole.lostPixels() > 0) {
      notes.add("Pixels that are valid in NOISY but not in FILTERED: " + whole.lostPixels() + ".");
    }
    if (whole.filledPixels() > 0) {
      notes.add(
          "Pixels that are valid in FILTERED but not in NOISY: " + whole.filledPixels() + ".");
    }
    long unfitted = whole.pixels() - whole.ratio().fittedPixels();
    if (unfitted > 0) {
      notes.add("Pixels left out of the gamma fit for being zero or negative: " + unfitted + ".");
    }
    if (!(whole.meanRatio() > 0.5 && whole.meanRatio() < 2)) {
      notes.add("The means differ by more than a factor of 2: check units, bands and calibration.");
    }
  }
}
