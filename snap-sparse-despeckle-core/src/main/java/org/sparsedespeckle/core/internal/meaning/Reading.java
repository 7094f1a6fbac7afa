package org.sparsedespeckle.core.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.meaning.Meaning.Content;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;

/**
 * A band whose meaning is settled, with all that is needed to read it as intensity.
 *
 * @param windows the band's sample, as intensity from the codec
 * @param notes sentences for the user on each guess
 */
public record Reading(
    Meaning meaning,
    BandReader reader,
    IntensityCodec codec,
    List<Plane> windows,
    List<String> notes) {

  /** How many bands are compared with each other, and so held in memory at once. */
  private static final int GROUP = 8;

  /**
   * Reads each band's sample of windows, and decides.
   *
   * @throws BadInputException if the samples of a band leave its meaning open
   */
  public static List<Reading> of(
      List<? extends SampleSource> bands, Settings settings, DoubleConsumer progress) {
    List<Reading> readings = new ArrayList<>();
    forEach(bands, settings, progress, readings::add);
    return readings;
  }

  /** Reads one band's sample of windows, and decides. */
  public static Reading of(SampleSource source, Settings settings, DoubleConsumer progress) {
    return of(List.of(source), settings, progress).get(0);
  }

  /** Hands over each band's reading in order, while it holds the samples of only a few. */
  public static void forEach(
      List<? extends SampleSource> bands,
      Settings settings,
      DoubleConsumer progress,
      Consumer<Reading> action) {
    List<Evidence> group = new ArrayList<>();
    for (int first = 0; first < bands.size(); first += GROUP) {
      // The last two stay, since a difference follows the bands that it is taken of.
      group.subList(0, Math.max(group.size() - 2, 0)).clear();
      int kept = group.size();
      for (int i = first; i < Math.min(first + GROUP, bands.size()); i++) {
        int before = i;
        group.add(
            Evidence.read(bands.get(i), done -> progress.accept((before + done) / bands.size())));
      }
      for (int i = kept; i < group.size(); i++) {
        action.accept(decide(new Neighbours(group, i), settings));
      }
    }
  }

  private static Reading decide(Neighbours neighbours, Settings settings) {
    Evidence band = neighbours.band();
    List<String> notes = new ArrayList<>();
    Meaning meaning = new Verdict(neighbours, settings, notes::add).meaning();
    IntensityCodec codec = codec(meaning, band);
    return new Reading(
        meaning,
        new BandReader(band.source(), FillValue.all(meaning.fill(), band.values())),
        codec,
        band.windows().stream().map(window -> codec.decode(window, window.region())).toList(),
        notes);
  }

  private static IntensityCodec codec(Meaning meaning, Evidence band) {
    Values values = band.values();
    if (meaning.content() != Content.CONTRAST) {
      return meaning.unit() == Unit.DB
          ? IntensityCodec.logarithmic(meaning.scale(), values.median(), band.windows())
          : IntensityCodec.linear(meaning.unit(), band.windows());
    } else if (values.isEmpty() || (meaning.unit() != Unit.DB && values.min() >= 0)) {
      return IntensityCodec.linear(Unit.INTENSITY, band.windows());
    }
    // The zero lies well under every sample, those outside the windows too.
    double depth = 2 * (values.median() - values.min()) + 4 * values.deviation();
    return IntensityCodec.additive(values.median() - (depth > 0 ? depth : 1), values.median());
  }

  /** Returns whether the band may be filtered together with others. */
  public boolean isBackscatter() {
    return meaning.content() == Content.BACKSCATTER;
  }
}
