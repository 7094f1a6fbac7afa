package org.sparsedespeckle.core.internal.measuring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.EmpiricalConstants;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * The speckle that fitted networks see in {@link WindowStatistics}, and how sure they are of it.
 * All but the tilt are logarithms.
 *
 * @param tilt that of the correlation's ellipse, from -1 to 1
 * @param looksDoubt the standard error of the looks
 * @param strengthDoubt that of the {@link #strength}
 */
public record Measurement(
    double looks,
    double grainX,
    double grainY,
    double tilt,
    double looksDoubt,
    double strengthDoubt) {
  /** The file of the networks' numbers, which {@code benchmarks/run fit} writes. */
  public static final String FILE = "estimator.txt";

  /** The networks' inputs: the statistics, then what is given and whether it is. */
  public static final int INPUTS = WindowStatistics.LENGTH + 5;

  /** The networks' outputs, in the order of this record's parts. The doubts are logarithms too. */
  public static final int OUTPUTS = 6;

  /** The looks that stand for no speckle at all. */
  public static final double MOST_LOOKS = 2000;

  public static final double LONGEST_GRAIN = 24;
  private static final double STEEPEST_TILT = 0.95;

  /**
   * Erasing a scene costs more than leaving speckle. Under a loss that grows exponentially on that
   * side, the best estimate moves by a multiple of its variance.
   */
  private static final double CAUTION = 1.5;

  private static final class Networks {
    static final List<Perceptron> ALL = Perceptron.read(Measurement.class, FILE);
  }

  static Measurement of(WindowStatistics statistics, GivenSpeckle given) {
    return statistics.isEmpty()
        ? new Measurement(Double.POSITIVE_INFINITY, 0, 0, 0, 0, 0)
        : of(Networks.ALL, statistics, given);
  }

  /**
   * Averages each network's answers for the windows as they are, transposed and mirrored. On input
   * unlike any that they were fitted on the answers differ, which adds to the doubt.
   */
  public static Measurement of(
      List<Perceptron> networks, WindowStatistics statistics, GivenSpeckle given) {
    List<Measurement> answers = new ArrayList<>();
    for (int view = 0; view < 4; view++) {
      boolean transposed = view % 2 == 1;
      boolean mirrored = view >= 2;
      float[] inputs = inputs(statistics, given, transposed, mirrored);
      for (Perceptron network : networks) {
        float[] out = network.apply(inputs);
        answers.add(
            new Measurement(
                    out[0], out[1], out[2], out[3], StrictMath.exp(out[4]), StrictMath.exp(out[5]))
                .seen(transposed, mirrored));
      }
    }
    double looks = mean(answers, Measurement::looks);
    double strength = mean(answers, Measurement::strength);
    return new Measurement(
        looks,
        mean(answers, Measurement::grainX),
        mean(answers, Measurement::grainY),
        mean(answers, Measurement::tilt),
        Math.sqrt(mean(answers, a -> square(a.looksDoubt) + square(a.looks - looks))),
        Math.sqrt(mean(answers, a -> square(a.strengthDoubt) + square(a.strength() - strength))));
  }

  private static double mean(List<Measurement> answers, ToDoubleFunction<Measurement> value) {
    return answers.stream().map(value::applyAsDouble).reduce(0.0, Double::sum) / answers.size();
  }

  /** Returns what a network is shown of windows that may be transposed or mirrored. */
  public static float[] inputs(
      WindowStatistics statistics, GivenSpeckle given, boolean transposed, boolean mirrored) {
    float[] inputs = Arrays.copyOf(statistics.seen(transposed, mirrored), INPUTS);
    inputs[INPUTS - 5] = given.hasLooks() ? 1 : 0;
    inputs[INPUTS - 4] = given.hasGrain() ? 1 : 0;
    inputs[INPUTS - 3] = (float) StrictMath.log(given.looks());
    inputs[INPUTS - 2] = (float) StrictMath.log(transposed ? given.grainY() : given.grainX());
    inputs[INPUTS - 1] = (float) StrictMath.log(transposed ? given.grainX() : given.grainY());
    return inputs;
  }

  /** Returns this speckle transposed, mirrored, or both. */
  public Measurement seen(boolean transposed, boolean mirrored) {
    return new Measurement(
        looks,
        transposed ? grainY : grainX,
        transposed ? grainX : grainY,
        mirrored ? -tilt : tilt,
        looksDoubt,
        strengthDoubt);
  }

  /** Returns the log of the speckle's power at low frequencies. */
  public double strength() {
    return grainX + grainY - looks;
  }

  boolean isFaint() {
    return looks >= StrictMath.log(SpeckleStatistics.SPECKLE_FREE);
  }

  /** Returns how many standard errors lie between this and another, in looks or in strength. */
  double distance(Measurement other, double slack) {
    return Math.max(
        Math.abs(looks - other.looks)
            / Math.sqrt(square(looksDoubt) + square(other.looksDoubt) + square(slack)),
        Math.abs(strength() - other.strength())
            / Math.sqrt(square(strengthDoubt) + square(other.strengthDoubt) + square(slack)));
  }

  /** Returns the speckle to filter: what is given, and the rest weaker the more doubtful it is. */
  SpeckleStatistics toStatistics(GivenSpeckle given, NoiseFloor floor) {
    double weaker = CAUTION * square(strengthDoubt);
    double finer = given.hasLooks() ? weaker / 2 : 0;
    double share = floor.isPresent() ? EmpiricalConstants.FLOOR_LOOKS : 1;
    double measured = share * StrictMath.exp(looks + weaker);
    // The fit knows no more than MOST_LOOKS, so an answer near that stands for any number beyond.
    double cautious =
        Math.min(
            measured / Math.max(1 - square(measured / MOST_LOOKS), 0),
            SpeckleStatistics.MOST_LOOKS);
    return new SpeckleStatistics(
        given.hasLooks()
            ? given.looks()
            : rounded(Math.max(cautious, SpeckleStatistics.FEWEST_LOOKS)),
        Correlation.gaussian(
            given.hasGrain() ? given.grainX() : grain(grainX - finer),
            given.hasGrain() ? given.grainY() : grain(grainY - finer),
            Math.rint(100 * Math.max(-STEEPEST_TILT, Math.min(tilt, STEEPEST_TILT))) / 100));
  }

  private static double grain(double log) {
    return rounded(Math.max(1, Math.min(StrictMath.exp(log), LONGEST_GRAIN)));
  }

  /** Keeps three digits, so that a rescaled band, whose samples round otherwise, gets the same. */
  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
  }

  private static double square(double value) {
    return value * value;
  }
}
