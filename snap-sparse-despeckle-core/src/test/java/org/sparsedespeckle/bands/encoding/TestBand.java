package org.sparsedespeckle.bands.encoding;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.simulation.Speckle;

/** A square band for tests, most often of a few fields and a lake. */
record TestBand(float[] pixels, int side, boolean holdsIntegers) implements SampleSource {
  static final int SIDE = 192;
  static final Region LAKE = new Region(10, 130, 40, 40);
  static final Region FIELD = new Region(10, 10, 40, 40);

  /** A new value for a pixel. */
  interface Change {
    double at(int x, int y, float value);
  }

  static TestBand speckle(int side, double looks, long seed) {
    Region all = new Region(0, 0, side, side);
    return new TestBand(Speckle.correlated(looks, 0.4, 0.4, seed).read(all), side, false);
  }

  /** Returns nine squares between -22 and -7 dB, as speckled intensity. */
  static TestBand fields(double looks, long seed) {
    double[] decibels = {-12, -8, -14, -9, -15, -7, -22, -11, -13};
    return speckle(SIDE, looks, seed)
        .map((x, y, v) -> v * Math.pow(10, decibels[y / 62 % 3 * 3 + x / 62 % 3] / 10));
  }

  TestBand map(Change change) {
    float[] changed = new float[pixels.length];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = (float) change.at(i % side, i / side, pixels[i]);
    }
    return new TestBand(changed, side, false);
  }

  TestBand values(DoubleUnaryOperator change) {
    return map((x, y, v) -> change.applyAsDouble(v));
  }

  TestBand decibels() {
    return values(v -> 10 * Math.log10(v));
  }

  TestBand rounded() {
    return new TestBand(values(Math::rint).pixels, side, true);
  }

  TestBand minus(TestBand other) {
    return map((x, y, v) -> v - other.pixels[y * side + x]);
  }

  Encoding encoding() {
    return DecodedBand.of(this, Settings.defaults(), done -> {}).encoding();
  }

  TestBand filtered(Despeckler filter) {
    return new TestBand(filter.filter(new Region(0, 0, side, side)), side, false);
  }

  TestBand filtered() {
    return filtered(Despeckler.prepare(this, Settings.defaults()));
  }

  double mean(Region region) {
    float[] part = read(region);
    return IntStream.range(0, part.length).mapToDouble(i -> part[i]).average().orElseThrow();
  }

  double deviation(Region region) {
    double mean = mean(region);
    return Math.sqrt(values(v -> (v - mean) * (v - mean)).mean(region));
  }

  @Override
  public int width() {
    return side;
  }

  @Override
  public int height() {
    return side;
  }

  @Override
  public float[] read(Region region) {
    return SampleSource.of(pixels, side, side).read(region);
  }
}
