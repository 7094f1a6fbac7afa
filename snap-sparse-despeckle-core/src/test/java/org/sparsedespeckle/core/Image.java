package org.sparsedespeckle.core;

import java.util.stream.IntStream;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** A small image for tests. Immutable, unless a test writes to its pixels. */
record Image(float[] pixels, int width, int height) {
  /** A new value for a pixel. */
  interface Change {
    double at(int x, int y, float value);
  }

  /** A choice of pixels. */
  interface Where {
    boolean at(int x, int y);
  }

  static Image speckle(int width, int height, double looks, double correlation, long seed) {
    Speckle speckle = Speckle.correlated(looks, correlation, correlation, seed);
    return new Image(speckle.read(new Region(0, 0, width, height)), width, height);
  }

  static Image scene(int width, int height) {
    return new Image(
        new Scene(width, height, 1).read(new Region(0, 0, width, height)), width, height);
  }

  static Settings preset(String name) {
    return Settings.defaults().with(Parameter.PRESET, name);
  }

  float get(int x, int y) {
    return pixels[y * width + x];
  }

  Image map(Change change) {
    float[] changed = new float[pixels.length];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = (float) change.at(i % width, i / width, pixels[i]);
    }
    return new Image(changed, width, height);
  }

  Image speckled(double looks, double correlation, long seed) {
    Image speckle = speckle(width, height, looks, correlation, seed);
    return map((x, y, value) -> value * speckle.get(x, y));
  }

  Image crop(Region region) {
    return new Image(source().read(region), region.width(), region.height());
  }

  SampleSource source() {
    return SampleSource.of(pixels, width, height);
  }

  Despeckler prepare(Settings settings) {
    return Despeckler.prepare(source(), settings);
  }

  Image filter(Settings settings) {
    return new Image(prepare(settings).filter(new Region(0, 0, width, height)), width, height);
  }

  Image filter() {
    return filter(Settings.defaults());
  }

  double mean(Where where) {
    return IntStream.range(0, pixels.length)
        .filter(i -> where.at(i % width, i / width))
        .mapToDouble(i -> pixels[i])
        .average()
        .orElseThrow();
  }

  double mean() {
    return mean((x, y) -> true);
  }

  double looks() {
    double mean = mean();
    return 1 / map((x, y, value) -> Math.pow(value / mean - 1, 2)).mean();
  }

  /** Returns the root mean square of the difference from another image, in decibels. */
  double decibelsFrom(Image other) {
    return Math.sqrt(map((x, y, v) -> Math.pow(10 * Math.log10(v / other.get(x, y)), 2)).mean());
  }

  boolean isPositive() {
    return IntStream.range(0, pixels.length)
        .allMatch(i -> pixels[i] > 0 && Float.isFinite(pixels[i]));
  }
}
