package org.sparsedespeckle.core.internal.meaning;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.internal.meaning.Clues.Kind;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;

/**
 * All that is known about one band before anything is decided.
 *
 * @param fill the undeclared fill that was seen, which is NaN in the windows
 * @param windows the band's sample, in its own numbers
 */
record Evidence(
    SampleSource source,
    Clues clues,
    OptionalDouble fill,
    List<Plane> windows,
    Values values,
    Shape shape,
    Smoothness smoothness) {

  static Evidence read(SampleSource source, DoubleConsumer progress) {
    Clues clues = Clues.of(source);
    BandReader reader = new BandReader(source);
    List<Plane> windows = BandSample.read(reader, progress).windows();
    OptionalDouble fill =
        Guess.read(clues.guess()).map(Meaning::fill).orElse(OptionalDouble.empty());
    if (fill.isEmpty() && clues.kind() != Kind.COMPLEX) {
      fill = FillValue.find(windows);
      // In a chain of operators each read is dear, and a labelled band declares its no-data too.
      if (fill.isEmpty() && source.declaredUnit().isEmpty()) {
        fill = FillValue.findAtEdges(reader, windows);
      }
    }
    if (fill.isPresent()) {
      BandReader rest = new BandReader(new Restated(source, 1, fill));
      windows = BandSample.read(rest, done -> progress.accept(1)).windows();
    }
    Values values = new Values(windows);
    Patches patches = Patches.of(windows, 1);
    Smoothness smoothness = Smoothness.of(windows, patches, values);
    int step = Math.min(smoothness.step(), (int) Math.sqrt(patches.size() / 16.0));
    if (step > 1) {
      patches = Patches.of(windows, step);
    }
    return new Evidence(
        source, clues, fill, windows, values, Shape.of(patches, values), smoothness);
  }
}
