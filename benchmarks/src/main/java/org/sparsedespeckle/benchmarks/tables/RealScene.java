package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.nio.file.Path;
import org.sparsedespeckle.cli.measure.Channel;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.FlatWindow;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.formats.ImageFile;
import org.sparsedespeckle.formats.band.Band;

/**
 * The first band of a real image, in memory.
 *
 * @param window where ENL is measured
 */
record RealScene(String name, Channel noisy, Estimate estimate, Region window) {
  static RealScene read(Path path) throws IOException {
    try (ImageFile image = ImageFile.open(path)) {
      Band band = image.bands().get(0);
      Region all = Images.bounds(band);
      Estimate estimate = Despeckler.prepare(band, Settings.defaults()).estimate();
      Channel noisy =
          new Channel(SampleSource.of(band.read(all), all.width(), all.height()), estimate.unit());
      return new RealScene(Images.name(path), noisy, estimate, FlatWindow.find(noisy).orElse(all));
    }
  }

  Channel filter(Settings settings) {
    return Images.filter(noisy.in(noisy.unit()), settings);
  }

  double enl(Channel filtered) {
    return Comparison.of(noisy, filtered, window).filteredEnl();
  }

  /** Returns the intensity with 0 for no-data, which is the form that SNAP's filters mask. */
  SampleSource forSnap() {
    float[] intensity = noisy.in(Unit.INTENSITY).read(noisy.bounds());
    for (int i = 0; i < intensity.length; i++) {
      intensity[i] = Float.isFinite(intensity[i]) ? intensity[i] : 0;
    }
    return SampleSource.of(intensity, noisy.source().width(), noisy.source().height());
  }
}
