package org.sparsedespeckle.core.internal.speckle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Measures looks and correlation together, in the flattest blocks of some windows of amplitude. See
 * {@link FlatBlocks} for the choice, and {@link Block} for the statistics.
 */
public final class SpeckleEstimator {
  /** The looks of a band in which no speckle can be seen. */
  private static final double MOST_LOOKS = 100_000;

  /** Those of a band that was not seen. {@link LooksMap} reaches from here to any real speckle. */
  private static final double GUESSED_LOOKS = 4;

  /** About this many overlapping blocks say as much as a separate one. */
  private static final double OVERLAP = 3;

  private static final int FEWEST_BLOCKS = 9;

  /**
   * Second differences let less texture through than first ones. Under these looks they are the
   * more biased, since the amplitude's correlation is then not quite separable.
   */
  private static final double FEW_LOOKS = 3;

  private static final int FEWEST_PAIRS = 8;
  private static final int MOST_PAIRS = 200_000;

  /** Texture alone gives correlations up to about this. */
  private static final double NEGLIGIBLE = 0.07;

  private SpeckleEstimator() {}

  /**
   * Returns the speckle of a band from windows of its intensity, and tells {@code notes} of a
   * fallback. Given looks replace the measured ones.
   */
  public static SpeckleModel of(
      List<Plane> windows, Optional<Double> looks, Consumer<String> notes) {
    List<Plane> amplitudes = windows.stream().map(SpeckleEstimator::amplitude).toList();
    Optional<SpeckleModel> measured = estimate(amplitudes);
    if (looks.isPresent()) {
      return measured.orElse(SpeckleModel.white(1)).withLooks(looks.get());
    }
    if (windows.stream().noneMatch(window -> window.hasValue(window.region()))) {
      notes.accept(
          "The sampled windows hold no data, so the looks are a guess, which is corrected from place"
              + " to place in any data elsewhere. Set the looks, or take a subset around the data.");
      return SpeckleModel.whiteAndVarying(GUESSED_LOOKS);
    }
    SpeckleModel model = measured.orElseGet(() -> fromNeighbours(amplitudes));
    if (model.looks() == MOST_LOOKS) {
      notes.accept(
          "No speckle can be measured in the band, so it is taken to have none. Set the looks if it has.");
    } else if (measured.isEmpty()) {
      notes.accept(
          "The band is too small, empty or smooth for a usable estimate, so the looks are a rough"
              + " one from the steps between neighbours. Set the looks if you know them.");
    } else if (model.looks() >= LooksMap.SPECKLE_FREE) {
      notes.accept("The band has little speckle, and will change little.");
    }
    return model;
  }

  private static Plane amplitude(Plane intensity) {
    Plane amplitude = intensity.copy(intensity.region());
    for (int y = amplitude.top(); y < amplitude.bottom(); y++) {
      Rows.root(amplitude.row(y));
    }
    return amplitude;
  }

  /** Returns the model, or nothing if the windows hold too few blocks with speckle. */
  private static Optional<SpeckleModel> estimate(List<Plane> amplitudes) {
    FlatBlocks flat = new FlatBlocks(amplitudes);
    return fit(flat.measure(2))
        .filter(model -> model.looks() >= FEW_LOOKS)
        .or(() -> fit(flat.measure(1)));
  }

  private static Optional<SpeckleModel> fit(List<Block> blocks) {
    if (blocks.size() < FEWEST_BLOCKS) {
      return Optional.empty();
    }
    // Few blocks give a noisy correlation, which must not pass for a real one.
    double negligible = Math.max(NEGLIGIBLE, 0.3 / Math.sqrt(blocks.size() / OVERLAP));
    double[] across = new double[Block.FAR];
    double[] down = new double[Block.FAR];
    Arrays.setAll(across, lag -> mean(blocks, block -> block.across[lag]));
    Arrays.setAll(down, lag -> mean(blocks, block -> block.down[lag]));
    Correlation both =
        Correlation.separable(correlation(across, negligible), correlation(down, negligible));
    double variation =
        mean(blocks, block -> block.fine) / ((1 - both.at(1, 0)) * (1 - both.at(0, 1)));
    double roughness = rounded(mean(blocks, block -> block.roughness));
    return Optional.of(new SpeckleModel(looks(variation), both, roughness));
  }

  /**
   * Returns white speckle that explains the typical step between neighbours. It serves bands that
   * are too small, thin or smooth for {@link #estimate}.
   */
  private static SpeckleModel fromNeighbours(List<Plane> amplitudes) {
    DoubleStream.Builder steps = DoubleStream.builder();
    int pairs = 0;
    for (Plane window : amplitudes) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (int x = window.left(); x < window.right(); x++) {
          float here = window.get(x, y);
          for (float next : new float[] {window.getOrNaN(x + 1, y), window.getOrNaN(x, y + 1)}) {
            if (here + next > 0 && pairs < MOST_PAIRS) {
              steps.add(2 * (here - next) / (here + next));
              pairs++;
            }
          }
        }
      }
    }
    double[] valid = steps.build().toArray();
    double deviation = valid.length < FEWEST_PAIRS ? 0 : Mad.aboutZero(valid);
    return SpeckleModel.white(looks(deviation * deviation / 2));
  }

  private static double[] correlation(double[] meanSquares, double negligible) {
    double[] lags = new double[Block.FAR - 1];
    // Texture goes on rising with the lag. Speckle that is correlated at all shows it by lag 2.
    double ceiling = 1 - meanSquares[0] / meanSquares[1] < negligible ? 0 : 0.95;
    for (int lag = 0; lag < lags.length; lag++) {
      double value = Math.min(1 - meanSquares[lag] / meanSquares[Block.FAR - 1], ceiling);
      if (value < (lag == 0 ? negligible : negligible / 2)) {
        break;
      }
      lags[lag] = rounded(value);
      ceiling = value;
    }
    return lags;
  }

  private static double looks(double amplitudeVariation) {
    if (amplitudeVariation < 0.25 / MOST_LOOKS) {
      return MOST_LOOKS;
    }
    return rounded(
        Math.max(GammaLaw.looksOf(Math.min(amplitudeVariation, 1)), LooksMap.FEWEST_LOOKS));
  }

  private static double mean(List<Block> blocks, ToDoubleFunction<Block> value) {
    return blocks.stream().mapToDouble(value).sum() / blocks.size();
  }

  /** Keeps three digits, so that a rescaled band, whose samples round otherwise, gets the same. */
  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }
}
