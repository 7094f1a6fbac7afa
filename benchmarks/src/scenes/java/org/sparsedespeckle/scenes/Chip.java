package org.sparsedespeckle.scenes;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.simulation.Speckle;

/** A band small enough to hold in memory. It declares no unit. Immutable. */
public final class Chip implements SampleSource {
  /** A value for each pixel. */
  public interface Formula {
    double at(int x, int y);
  }

  /** A new value for each pixel, from its place and its old value. */
  public interface Change {
    double at(int x, int y, float value);
  }

  /** A choice of pixels. */
  public interface Mask {
    boolean has(int x, int y);
  }

  private final float[] samples;
  private final int width;
  private final int height;
  private final boolean integers;

  private Chip(float[] samples, int width, int height) {
    this(samples, width, height, false);
  }

  private Chip(float[] samples, int width, int height, boolean integers) {
    this.samples = samples;
    this.width = width;
    this.height = height;
    this.integers = integers;
  }

  public static Chip of(int width, int height, Formula formula) {
    float[] samples = new float[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        samples[y * width + x] = (float) formula.at(x, y);
      }
    }
    return new Chip(samples, width, height);
  }

  /** Reads a whole band. */
  public static Chip of(SampleSource band) {
    Region all = new Region(0, 0, band.width(), band.height());
    return new Chip(band.read(all), all.width(), all.height());
  }

  /** Filters whole bands, together or one by one as the settings say. */
  public static List<Chip> filtered(List<Chip> bands, Settings settings) {
    List<Despeckler> filters = Despeckler.prepare(bands, settings, done -> {});
    return IntStream.range(0, bands.size())
        .mapToObj(i -> bands.get(i).through(filters.get(i)))
        .toList();
  }

  /** Returns what the filter makes of this band when it is told nothing. */
  public Chip filtered() {
    return filtered(Settings.defaults());
  }

  public Chip filtered(Settings settings) {
    return through(Despeckler.prepare(this, settings));
  }

  /** Returns the whole output of a filter that was prepared for this band. */
  public Chip through(Despeckler filter) {
    return new Chip(filter.filter(bounds()), width, height);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public boolean holdsIntegers() {
    return integers;
  }

  public Region bounds() {
    return new Region(0, 0, width, height);
  }

  @Override
  public float[] read(Region region) {
    return SampleSource.of(samples, width, height).read(region);
  }

  /** Returns a copy of all samples, row by row. */
  public float[] pixels() {
    return samples.clone();
  }

  public float get(int x, int y) {
    return samples[y * width + x];
  }

  /** Returns another band of this size. */
  public Chip with(Formula formula) {
    return of(width, height, formula);
  }

  /** Returns this band with one value in some of its pixels. */
  public Chip filled(Mask where, double value) {
    return with((x, y) -> where.has(x, y) ? value : get(x, y));
  }

  public Chip times(Formula factor) {
    return with((x, y) -> get(x, y) * factor.at(x, y));
  }

  /** Returns this intensity under speckle. */
  public Chip under(Speckle speckle) {
    return of(speckle.over(this));
  }

  /** Returns a function of each sample. */
  public Chip map(DoubleUnaryOperator function) {
    return with((x, y) -> function.applyAsDouble(get(x, y)));
  }

  public Chip map(Change change) {
    return with((x, y) -> change.at(x, y, get(x, y)));
  }

  /** Returns this band as a file of integers has it. Bands made from the result hold floats. */
  public Chip rounded() {
    return new Chip(map(Math::rint).samples, width, height, true);
  }

  public Chip transposed() {
    return of(/* width= */ height, /* height= */ width, (x, y) -> get(y, x));
  }

  public Chip crop(Region region) {
    return new Chip(read(region), region.width(), region.height());
  }

  /** Returns a mosaic with another band of the same height on the right. */
  public Chip beside(Chip right) {
    return of(
        width + right.width, height, (x, y) -> x < width ? get(x, y) : right.get(x - width, y));
  }

  /** Returns the mean of some pixels, which is NaN if one of them is, or if there are none. */
  public double mean(Mask where) {
    double sum = 0;
    int count = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (where.has(x, y)) {
          sum += get(x, y);
          count++;
        }
      }
    }
    return sum / count;
  }

  public double mean() {
    return mean((x, y) -> true);
  }

  /** Returns the equivalent number of looks of a uniform area. */
  public double looks() {
    double mean = mean();
    return 1 / with((x, y) -> Math.pow(get(x, y) / mean - 1, 2)).mean();
  }

  /** Returns the mean of some pixels over that of the same pixels in another band, in dB. */
  public double gainOver(Chip other, Mask where) {
    return decibels(mean(where) / other.mean(where));
  }

  /** Returns the root mean square of the ratio to a truth in dB. */
  public double errorFrom(Chip truth) {
    return Math.sqrt(with((x, y) -> Math.pow(decibels(get(x, y) / truth.get(x, y)), 2)).mean());
  }

  /** Converts a ratio of powers. What is not positive counts as -120 dB. */
  public static double decibels(double ratio) {
    return 10 * Math.log10(Math.max(ratio, 1e-12));
  }

  public static double power(double decibels) {
    return Math.pow(10, decibels / 10);
  }
}
