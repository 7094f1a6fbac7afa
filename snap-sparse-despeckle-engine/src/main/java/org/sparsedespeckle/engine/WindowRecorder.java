package org.sparsedespeckle.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.ComputedSource;
import org.sparsedespeckle.core.internal.encoding.DecodedBand;

/** Learns which windows core reads of an image, by having it read plain speckle of that size. */
public final class WindowRecorder {
  private WindowRecorder() {}

  /** Returns the windows that every band is read in, and those that only some are. */
  public static List<List<Region>> of(Region image) {
    if (image.width() == 0 || image.height() == 0) {
      return List.of();
    }
    Set<Region> windows = new LinkedHashSet<>();
    Random random = new Random(1);
    SampleSource band =
        new ComputedSource(
            image.width(),
            image.height(),
            false,
            region -> {
              windows.add(region);
              float[] samples = new float[region.size()];
              for (int i = 0; i < samples.length; i++) {
                samples[i] = (float) random.nextExponential();
              }
              return samples;
            });
    DecodedBand.readSample(band);
    List<Region> always = List.copyOf(windows);
    DecodedBand.of(band, Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY), done -> {});
    always.forEach(windows::remove);
    return List.of(always, List.copyOf(windows));
  }
}
