package org.sparsedespeckle.core.internal.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;

/**
 * A band whose encoding is settled, with all that is needed to read it as intensity.
 *
 * @param fills the values that are no-data wherever they stand
 * @param windows the band's sample, as intensity from the codec
 * @param notes sentences for the user on each guess
 */
@SuppressWarnings("ArrayRecordComponent") // Bands are never compared.
public record DecodedBand(
    Encoding encoding,
    SampleSource source,
    float[] fills,
    IntensityCodec codec,
    List<Plane> windows,
    List<String> notes) {

  /** How many bands are compared with each other, and so held in memory at once. */
  private static final int GROUP = 8;

  /** Reads each band's sample of windows, and decides. */
  public static List<DecodedBand> of(
      List<? extends SampleSource> bands, Settings settings, DoubleConsumer progress) {
    List<DecodedBand> all = new ArrayList<>();
    forEach(bands, Collections.nCopies(bands.size(), settings), progress, all::add);
    return all;
  }

  /** Reads one band's sample of windows, and decides. */
  public static DecodedBand of(SampleSource source, Settings settings, DoubleConsumer progress) {
    return of(List.of(source), settings, progress).get(0);
  }

  /**
   * Reads the windows that every band is read in, for a source that wants to learn where they lie.
   */
  public static void readSample(SampleSource source) {
    BandSample.read(new BandReader(source), done -> {});
  }

  /**
   * Hands over each band in order, under its own settings, while it holds the samples of only a
   * few.
   */
  public static void forEach(
      List<? extends SampleSource> bands,
      List<Settings> settings,
      DoubleConsumer progress,
      Consumer<DecodedBand> action) {
    List<SampledBand> group = new ArrayList<>();
    for (int first = 0; first < bands.size(); first += GROUP) {
      // The last two stay, since a difference follows the bands that it is taken of.
      group.subList(0, Math.max(group.size() - 2, 0)).clear();
      int kept = group.size();
      for (int i = first; i < Math.min(first + GROUP, bands.size()); i++) {
        int before = i;
        group.add(
            SampledBand.read(
                bands.get(i), done -> progress.accept((before + done) / bands.size())));
      }
      for (int i = kept; i < group.size(); i++) {
        Settings own = settings.get(first + i - kept);
        action.accept(decide(group.get(i), group.subList(0, i), bands.size() == 1, own));
      }
    }
  }

  private static DecodedBand decide(
      SampledBand band, List<SampledBand> earlier, boolean alone, Settings settings) {
    List<String> notes = new ArrayList<>();
    Encoding encoding = new EncodingRules(band, earlier, alone, settings, notes::add).encoding();
    for (double fill : encoding.fill().stream().toArray()) {
      notes.add(
          "The value "
              + EncodingText.number(fill)
              + " is taken as fill: it is copied, and touches no other pixel.");
    }
    IntensityCodec codec = codec(encoding, band);
    return new DecodedBand(
        encoding,
        band.source(),
        FillValue.all(encoding.fill(), band.values()),
        codec,
        band.windows().stream().map(window -> codec.decode(window, window.region())).toList(),
        notes);
  }

  private static IntensityCodec codec(Encoding encoding, SampledBand band) {
    SampleDistribution values = band.values();
    if (encoding.content() != Content.CONTRAST) {
      return encoding.unit() == Unit.DB
          ? IntensityCodec.logarithmic(encoding.scale(), values.median(), band.windows())
          : IntensityCodec.linear(encoding.unit(), band.windows());
    } else if (values.isEmpty() || (encoding.unit() != Unit.DB && values.min() >= 0)) {
      return IntensityCodec.linear(Unit.INTENSITY, band.windows());
    }
    // The zero lies well under every sample, those outside the windows too.
    double depth = 2 * (values.median() - values.min()) + 4 * values.deviation();
    return IntensityCodec.additive(values.median() - (depth > 0 ? depth : 1), values.median());
  }

  /** Returns whether the band may be filtered together with others. */
  public boolean isBackscatter() {
    return encoding.content() == Content.BACKSCATTER;
  }
}
