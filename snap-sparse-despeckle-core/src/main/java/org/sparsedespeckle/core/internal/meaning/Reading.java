package org.sparsedespeckle.core.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.meaning.Clues.Kind;
import org.sparsedespeckle.core.internal.meaning.Meaning.Content;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;
import org.sparsedespeckle.core.internal.samples.UnitChoice;

/**
 * A band whose meaning is settled, with all that is needed to read it as intensity.
 *
 * @param windows the band's sample, as intensity from the codec
 * @param looks the looks that the user gave, if they apply to this band
 * @param notes sentences for the user on each guess
 */
public record Reading(
    Meaning meaning,
    BandReader reader,
    IntensityCodec codec,
    List<Plane> windows,
    Optional<Double> looks,
    List<String> notes) {

  /** Reads each band's sample of windows, and decides. */
  public static List<Reading> of(
      List<? extends SampleSource> bands, Settings settings, DoubleConsumer progress) {
    List<Reading> readings = new ArrayList<>();
    for (SampleSource band : bands) {
      int before = readings.size();
      readings.add(of(band, settings, done -> progress.accept((before + done) / bands.size())));
    }
    return readings;
  }

  /** Reads the band's sample of windows, and decides. */
  public static Reading of(SampleSource source, Settings settings, DoubleConsumer progress) {
    Clues clues = Clues.of(source);
    BandReader reader = new BandReader(source);
    BandSample sample = BandSample.read(reader, progress);
    List<String> notes = new ArrayList<>();
    Optional<Unit> given =
        clues.kind() == Kind.COMPLEX
            ? source.declaredUnit()
            : settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    Optional<Unit> stated = given.or(source::declaredUnit).or(clues::namedUnit);
    Unit unit = UnitChoice.of(stated, source, sample, notes::add);
    IntensityCodec codec = new IntensityCodec(unit, sample.windows());
    return new Reading(
        new Meaning(Content.BACKSCATTER, unit, 1, OptionalDouble.empty(), stated.isEmpty()),
        reader,
        codec,
        sample.windows().stream().map(w -> codec.decode(w, w.region())).toList(),
        settings.get(Parameter.LOOKS).map(Double::valueOf),
        notes);
  }

  /** Returns whether the band may be filtered together with others. */
  public boolean isBackscatter() {
    return meaning.content() == Content.BACKSCATTER;
  }
}
