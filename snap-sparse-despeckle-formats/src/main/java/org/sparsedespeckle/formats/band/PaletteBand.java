package org.sparsedespeckle.formats.band;

import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.labels.Palette;

/** One channel of the colours that a band shows. No-data names a stored number, not a colour. */
record PaletteBand(StoredBand numbers, Palette palette, int channel) implements StoredBand {
  @Override
  public int width() {
    return numbers.width();
  }

  @Override
  public int height() {
    return numbers.height();
  }

  @Override
  public boolean isInteger() {
    return true;
  }

  @Override
  public float[] read(Region region, Conversion conversion) {
    float[] samples = numbers.read(region, conversion.unscaled());
    for (int i = 0; i < samples.length; i++) {
      samples[i] = conversion.scaled(palette.level(channel, samples[i]));
    }
    return samples;
  }

  /** Returns whether every valid pixel is grey. A palette may hold colours that none has. */
  boolean showsOnlyGreys(Conversion conversion) {
    if (IntStream.range(0, palette.size()).allMatch(palette::isGrey)) {
      return true;
    }
    for (int y = 0; y < height(); y++) {
      for (float number : numbers.read(new Region(0, y, width(), 1), conversion)) {
        if (number >= 0 && number < palette.size() && !palette.isGrey((int) number)) {
          return false;
        }
      }
    }
    return true;
  }
}
