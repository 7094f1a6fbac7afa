package org.sparsedespeckle.core.internal.encoding;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.measuring.WindowStatistics;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;

/**
 * The numbers from which networks tell a band's {@link NumberForm}: the speckle estimator's {@link
 * WindowStatistics} of the samples read as power and as a logarithm, their histogram, and how their
 * noise follows their level. Immutable.
 */
public final class FormFeatures {
  /** More pixels than this make the answer no surer. */
  private static final int ENOUGH = 100_000;

  private static final double[] QUANTILES = {0, 0.002, 0.02, 0.1, 0.3, 0.7, 0.9, 0.98, 0.998, 1};

  /** The blocks are ranked by level, and cut into so many tiers. */
  private static final int TIERS = 4;

  /** Read as a logarithm, the samples get about the noise of 4 looks: so many dB. */
  private static final double NOISE_DB = 2;

  private final double noise;
  private final float[] numbers;

  private FormFeatures(List<Plane> windows, SampleDistribution values) {
    List<BlockNoise> blocks = blocks(windows);
    noise = typicalNoise(blocks, values);
    DoubleStream.Builder all = DoubleStream.builder();
    statistics(IntensityCodec.linear(Unit.INTENSITY, windows), windows, all);
    statistics(IntensityCodec.logarithmic(NOISE_DB / noise, values.median()), windows, all);
    shape(values, all);
    size(values, all);
    tiers(blocks, values.median(), all);
    double[] found = all.build().toArray();
    numbers = new float[found.length];
    for (int i = 0; i < found.length; i++) {
      numbers[i] = Double.isFinite(found[i]) ? (float) found[i] : Float.NaN;
    }
  }

  /** Describes a band by windows of its samples, which have NaN for no-data. */
  public static FormFeatures of(List<Plane> windows) {
    return of(windows, new SampleDistribution(windows));
  }

  static FormFeatures of(List<Plane> windows, SampleDistribution values) {
    int most = windows.stream().mapToInt(w -> w.count(w.region())).max().orElse(0);
    List<Plane> full = windows.stream().filter(w -> 2 * w.count(w.region()) >= most).toList();
    int count = Math.min(ENOUGH / Math.max(most, 1) + 1, full.size());
    return new FormFeatures(
        IntStream.range(0, count)
            .mapToObj(i -> full.get((2 * i + 1) * full.size() / (2 * count)))
            .toList(),
        values);
  }

  /** Returns the {@link #noise} of some windows alone. */
  static double noise(List<Plane> windows, SampleDistribution values) {
    return typicalNoise(blocks(windows), values);
  }

  private static List<BlockNoise> blocks(List<Plane> windows) {
    return windows.stream().flatMap(window -> BlockNoise.of(window).stream()).toList();
  }

  private static double typicalNoise(List<BlockNoise> blocks, SampleDistribution values) {
    double typical = median(blocks.stream().filter(b -> b.noise() > 0).toList(), BlockNoise::noise);
    return typical > 0 ? typical : Math.max((double) values.max() - values.min(), Float.MIN_NORMAL);
  }

  private static void statistics(
      IntensityCodec codec, List<Plane> windows, DoubleStream.Builder into) {
    List<Plane> powers = windows.stream().map(w -> codec.decode(w, w.region())).toList();
    for (float number : WindowStatistics.of(powers).withoutDirection()) {
      into.add(number);
    }
  }

  private void shape(SampleDistribution values, DoubleStream.Builder into) {
    double range = values.quantile(0.98) - values.quantile(0.02);
    for (double share : QUANTILES) {
      double off = values.quantile(share) - values.median();
      into.add(squashed(off / noise)).add(squashed(off / range));
      into.add(squashed(4 * values.quantile(share) / noise));
    }
    into.add(Math.sqrt(values.shareBelow(0)));
    into.add(Math.sqrt(values.shareBelow(Math.nextUp(values.min()))));
    into.add(Math.sqrt(1 - values.shareBelow(values.max())));
    into.add(squashed(100 * values.mean() / values.deviation()));
  }

  /**
   * Custom puts each form in a range: calibrated power under 1, bytes to 255, a phase within 2 pi.
   */
  private void size(SampleDistribution values, DoubleStream.Builder into) {
    for (double value : new double[] {values.min(), values.median(), values.max()}) {
      into.add(squashed(100 * value)).add(squashed(value / 10));
    }
    double decades = StrictMath.log10(noise);
    into.add(decades).add(squashed(4 * decades));
    into.add(StrictMath.sin(2 * Math.PI * decades)).add(StrictMath.cos(2 * Math.PI * decades));
    into.add(squashed(10 * StrictMath.log(values.deviation())));
    into.add(squashed(100 * StrictMath.log((values.max() - values.min()) / (2 * Math.PI))));
    into.add(squashed(100 * StrictMath.log(Math.abs(values.max()))));
    into.add(values.areWhole() ? 1 : 0);
    into.add(values.min() >= 0 && values.max() <= 1 ? 1 : 0);
    into.add(values.min() >= 0 && values.max() <= 255 ? 1 : 0);
  }

  private void tiers(List<BlockNoise> blocks, double middle, DoubleStream.Builder into) {
    List<BlockNoise> ranked =
        blocks.stream().sorted(Comparator.comparingDouble(BlockNoise::level)).toList();
    for (int tier = 0; tier < TIERS; tier++) {
      List<BlockNoise> own =
          ranked.subList(
              ranked.size() * tier / TIERS, (ranked.size() * (tier + 1) + TIERS - 1) / TIERS);
      into.add(squashed((median(own, BlockNoise::level) - middle) / noise));
      into.add(squashed(10 * StrictMath.log(median(own, BlockNoise::noise) / noise)));
      into.add(squashed(median(own, b -> b.level() / (b.noise() + noise / 100))));
      into.add(squashed(3 * median(own, BlockNoise::skewness)));
      into.add(median(own, BlockNoise::ties));
    }
  }

  private static double median(List<BlockNoise> blocks, ToDoubleFunction<BlockNoise> measure) {
    double[] sorted = blocks.stream().mapToDouble(measure).sorted().toArray();
    int size = sorted.length;
    return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }

  /** Returns about the value where it is small, and its logarithm where it is large. */
  private static double squashed(double value) {
    return Math.copySign(StrictMath.log1p(Math.abs(value)), value);
  }

  /** Returns the typical difference of two pixels a little apart. It is positive. */
  public double noise() {
    return noise;
  }

  /** Returns the networks' inputs. NaN stands for one that the windows cannot give. */
  public float[] inputs() {
    return numbers.clone();
  }
}
