package org.sparsedespeckle.scenes.products;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.scenes.Rivals;
import org.sparsedespeckle.scenes.Trial;

/**
 * How the filter does on many random products, told only that they are intensity.
 *
 * @param outcomes the best first
 */
public record Survey(List<Outcome> outcomes) {
  /** An error under this many dB is as good as none. */
  private static final double NEGLIGIBLE = 0.1;

  /** A product is harmed if its error grew by this factor. */
  private static final double HARM = 1.1;

  /**
   * One product's error, over that of two rivals.
   *
   * @param overLee over the best Lee filter's, or the input's if that is less
   */
  public record Outcome(String description, double overLee, double overInput) {}

  /** Surveys square products with sides in a range. No fit draws the same ones. */
  public static Survey of(Settings settings, int seed, int count, int smallest, int largest) {
    return new Survey(
        LongStream.range(0, count)
            .parallel()
            .mapToObj(number -> new Dice(Long.MIN_VALUE + ((long) seed << 24) + number))
            .map(
                dice ->
                    outcome(
                        RandomProduct.draw(dice, (int) dice.scale(smallest, largest)), settings))
            .sorted(Comparator.comparingDouble(Outcome::overLee))
            .toList());
  }

  private static Outcome outcome(RandomProduct product, Settings settings) {
    Trial trial = product.trial();
    Despeckler filter =
        Despeckler.prepare(trial.noisy(), settings.with(Parameter.UNIT, Unit.INTENSITY));
    double ours = Math.max(trial.noisy().through(filter).errorFrom(trial.truth()), NEGLIGIBLE);
    double input = Math.max(trial.noisy().errorFrom(trial.truth()), NEGLIGIBLE);
    double lee = input > NEGLIGIBLE ? Math.max(Rivals.bestLeeError(trial), NEGLIGIBLE) : input;
    return new Outcome(product.description(), ours / Math.min(lee, input), ours / input);
  }

  /** Returns the error over Lee's that a share of the products stay within. */
  public double overLee(double share) {
    return outcomes.get((int) Math.round(share * (outcomes.size() - 1))).overLee();
  }

  /** Returns the products that came out clearly worse than they went in. */
  public List<Outcome> harmed() {
    return outcomes.stream().filter(outcome -> outcome.overInput() > HARM).toList();
  }
}
