package org.sparsedespeckle.core.internal.speckle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Measures looks and correlation together, in the flattest blocks of some windows of amplitude.
 *
 * <p>Blocks are ranked by their coarse variation and measured by their fine variation, so choosing
 * the flat ones does not choose the quiet speckle. See {@link Block} for the statistic.
 */
public final class SpeckleEstimator {
  /** The looks of a band in which no speckle can be seen. */
  public static final double MOST_LOOKS = 100_000;

  private static final double FEWEST_LOOKS = 0.5;
  private static final int FEWEST_BLOCKS = 4;
  private static final int FEWEST_PAIRS = 8;

  /** Texture alone gives correlations up to about this. */
  private static final double NEGLIGIBLE = 0.06;

  private SpeckleEstimator() {}

  /** Returns the amplitude of a window of intensity. A negative intensity gives zero. */
  public static Plane amplitude(Plane intensity) {
    Plane amplitude = intensity.copy(intensity.region());
    for (int y = amplitude.top(); y < amplitude.bottom(); y++) {
      Rows.root(amplitude.row(y));
    }
    return amplitude;
  }

  /** Returns the model, or nothing if the windows hold too few blocks with speckle. */
  public static Optional<SpeckleModel> estimate(List<Plane> amplitudes) {
    List<Block> blocks = flattest(amplitudes);
    if (blocks.size() < FEWEST_BLOCKS) {
      return Optional.empty();
    }
    // Few blocks give a noisy correlation, which must not pass for a real one.
    double negligible = Math.max(NEGLIGIBLE, 0.3 / Math.sqrt(blocks.size()));
    double[] across = new double[Block.FAR];
    double[] down = new double[Block.FAR];
    Arrays.setAll(across, lag -> mean(blocks, block -> block.across[lag]));
    Arrays.setAll(down, lag -> mean(blocks, block -> block.down[lag]));
    Correlation x = correlation(across, negligible);
    Correlation y = correlation(down, negligible);
    double variation = across[0] / ((1 - x.at(1)) * (1 - y.at(1)));
    double roughness = rounded(mean(blocks, block -> block.roughness));
    return Optional.of(new SpeckleModel(looks(variation), x, y, roughness));
  }

  /**
   * Returns white speckle that explains the typical step between neighbours. It serves bands that
   * are too small, thin or smooth for {@link #estimate}.
   */
  public static SpeckleModel fromNeighbours(List<Plane> amplitudes) {
    DoubleStream.Builder steps = DoubleStream.builder();
    for (Plane window : amplitudes) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (int x = window.left(); x < window.right(); x++) {
          float here = window.get(x, y);
          for (float next : new float[] {window.getOrNaN(x + 1, y), window.getOrNaN(x, y + 1)}) {
            steps.add(2 * (here - next) / (here + next));
          }
        }
      }
    }
    double[] valid = steps.build().filter(Double::isFinite).toArray();
    double deviation = valid.length < FEWEST_PAIRS ? 0 : Mad.aboutZero(valid);
    double looks = looks(deviation * deviation / 2);
    return new SpeckleModel(looks, Correlation.WHITE, Correlation.WHITE, 0);
  }

  private static List<Block> flattest(List<Plane> amplitudes) {
    List<Block> blocks = new ArrayList<>();
    for (Plane window : amplitudes) {
      for (int y = window.top(); y < window.bottom(); y += Block.SIDE) {
        for (int x = window.left(); x < window.right(); x += Block.SIDE) {
          Block.at(window, x, y).ifPresent(blocks::add);
        }
      }
    }
    blocks.sort(Comparator.comparingDouble(block -> block.texture));
    int wanted = Math.max((int) (blocks.size() * 0.3), Math.min(blocks.size(), 16));
    List<Block> flat = blocks.subList(0, wanted);
    if (flat.isEmpty()) {
      return flat;
    }
    // Blocks of other looks, or with a fine pattern, stand out from the median.
    double median = flat.stream().mapToDouble(b -> b.across[0]).sorted().toArray()[wanted / 2];
    return flat.stream().filter(b -> b.across[0] < 2 * median && 2 * b.across[0] > median).toList();
  }

  private static Correlation correlation(double[] meanSquares, double negligible) {
    double[] lags = new double[Block.FAR - 1];
    double ceiling = 0.95;
    for (int lag = 0; lag < lags.length; lag++) {
      double value = Math.min(1 - meanSquares[lag] / meanSquares[Block.FAR - 1], ceiling);
      if (value < (lag == 0 ? negligible : negligible / 2)) {
        break;
      }
      lags[lag] = rounded(value);
      ceiling = value;
    }
    return new Correlation(lags);
  }

  private static double looks(double amplitudeVariation) {
    if (amplitudeVariation < 0.25 / MOST_LOOKS) {
      return MOST_LOOKS;
    }
    return rounded(Math.max(GammaLaw.looksOf(Math.min(amplitudeVariation, 1)), FEWEST_LOOKS));
  }

  private static double mean(List<Block> blocks, ToDoubleFunction<Block> value) {
    return blocks.stream().mapToDouble(value).sum() / blocks.size();
  }

  /** Keeps three digits, so that a rescaled band, whose samples round otherwise, gets the same. */
  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }
}
