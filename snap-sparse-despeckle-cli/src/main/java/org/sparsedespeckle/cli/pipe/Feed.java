package org.sparsedespeckle.cli.pipe;

import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.bands.PairIntensity;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/**
 * Where the samples of one source come from.
 *
 * @param band the number of one of Python's bands
 * @param partner the band of q, if the source is the intensity of a pair
 * @param zeroIsGap whether 0 is no-data. Python leaves that to us, since 0 is valid in a part.
 */
record Feed(int band, Take take, @Nullable Integer partner, boolean zeroIsGap, boolean integers) {
  /** What is read of a band. Of a real one, all but the imaginary part are its samples. */
  enum Take {
    INTENSITY,
    REAL,
    IMAGINARY
  }

  static Feed of(int band, Take take) {
    return new Feed(band, take, null, false, false);
  }

  SampleSource open(Call call, Region image) {
    return new SampleSource() {
      @Override
      public int width() {
        return image.width();
      }

      @Override
      public int height() {
        return image.height();
      }

      @Override
      public boolean holdsIntegers() {
        return integers;
      }

      @Override
      public float[] read(Region region) {
        return samples(call, region);
      }
    };
  }

  private float[] samples(Call call, Region region) {
    float[] samples = call.read(band, take, region);
    if (partner != null) {
      PairIntensity.combine(samples, call.read(partner, take, region));
    }
    for (int i = 0; zeroIsGap && i < samples.length; i++) {
      samples[i] = samples[i] == 0 ? Float.NaN : samples[i];
    }
    return samples;
  }
}
