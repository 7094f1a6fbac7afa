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
import org.sparsedespeckle.core.internal.encoding.DecodedBand;

/** Learns which windows core reads of an image, by having it read plain speckle of that size. */
public final class WindowRecorder implements SampleSource {
  private final Region image;
  private final Set<Region> windows = new LinkedHashSet<>();
  private final Random random = new Random(1);

  private WindowRecorder(Region image) {
    this.image = image;
  }

  /** Returns the windows that every band is read in, and those that only some are. */
  public static List<List<Region>> of(Region image) {
    if (image.width() == 0 || image.height() == 0) {
      return List.of();
    }
    WindowRecorder band = new WindowRecorder(image);
    DecodedBand.readSample(band);
    List<Region> always = List.copyOf(band.windows);
    DecodedBand.of(band, Settings.defaults().with(Parameter.UNIT, Unit.INTENSITY), done -> {});
    always.forEach(band.windows::remove);
    return List.of(always, List.copyOf(band.windows));
  }

  @Override
  public int width() {
    return image.width();
  }

  @Override
  public int height() {
    return image.height();
  }

  @Override
  public float[] read(Region region) {
    windows.add(region);
    float[] samples = new float[region.size()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) random.nextExponential();
    }
    return samples;
  }
}
