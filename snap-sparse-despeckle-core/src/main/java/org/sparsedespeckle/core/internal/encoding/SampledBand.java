package org.sparsedespeckle.core.internal.encoding;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.band.BandLabels;
import org.sparsedespeckle.core.band.BandLabels.Kind;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.EncodingText;
import org.sparsedespeckle.core.band.RescaledSource;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;

/**
 * A band with its labels and a sample of its numbers, before anything is decided.
 *
 * @param fill the undeclared fill that was seen, which is NaN in the windows
 * @param windows the band's sample, in its own numbers
 */
record SampledBand(
    SampleSource source,
    BandLabels labels,
    OptionalDouble fill,
    List<Plane> windows,
    SampleDistribution values) {
  static SampledBand read(SampleSource source, DoubleConsumer progress) {
    BandLabels labels = BandLabels.of(source);
    BandReader reader = new BandReader(source);
    List<Plane> windows = BandSample.read(reader, progress).windows();
    OptionalDouble fill =
        EncodingText.read(labels.guess()).map(Encoding::fill).orElse(OptionalDouble.empty());
    if (fill.isEmpty() && labels.kind() != Kind.COMPLEX) {
      fill = FillValue.find(windows);
      // In a chain of operators each read is dear, and a labelled band declares its no-data too.
      if (fill.isEmpty() && source.declaredUnit().isEmpty()) {
        fill = FillValue.findAtEdges(reader, windows);
      }
    }
    if (fill.isPresent()) {
      BandReader rest = new BandReader(new RescaledSource(source, 1, fill));
      windows = BandSample.read(rest, done -> progress.accept(1)).windows();
    }
    return new SampledBand(source, labels, fill, windows, new SampleDistribution(windows));
  }
}
