package org.sparsedespeckle.core.internal.encoding;

import org.sparsedespeckle.core.Chips;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.scenes.Chip;

/** A square band of a few fields and a lake, and what the tests ask of it. */
final class Fields {
  static final int SIDE = 192;
  static final Region LAKE = new Region(10, 130, 40, 40);
  static final Region FIELD = new Region(10, 10, 40, 40);

  private Fields() {}

  static Chip speckle(int side, double looks, long seed) {
    return Chips.speckle(side, side, looks, 0.4, seed);
  }

  /** Returns nine squares between -22 and -7 dB, as speckled intensity. */
  static Chip fields(double looks, long seed) {
    double[] decibels = {-12, -8, -14, -9, -15, -7, -22, -11, -13};
    return speckle(SIDE, looks, seed)
        .times((x, y) -> Chip.power(decibels[y / 62 % 3 * 3 + x / 62 % 3]));
  }

  /** Returns the ratio of two intensities in dB. */
  static Chip difference(Chip one, Chip other) {
    Chip subtracted = other.map(Chip::decibels);
    return one.map(Chip::decibels).map((x, y, v) -> v - subtracted.get(x, y));
  }

  static Encoding encoding(Chip band) {
    return DecodedBand.of(band, Settings.defaults(), done -> {}).encoding();
  }

  static double deviation(Chip band) {
    double mean = band.mean();
    return Math.sqrt(band.map(v -> (v - mean) * (v - mean)).mean());
  }
}
