package org.sparsedespeckle.benchmarks.fitting;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.measuring.Perceptron;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes the file {@link Measurement#FILE}. The same options give the same numbers. */
@Command(name = "fit", description = "Fits the speckle estimator on simulated products.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FitCommand implements Callable<Integer> {
  private static final int[] WIDTHS = {96, 64, 32, Measurement.OUTPUTS};

  @Mixin Fitting fitting;

  @Option(names = "--products", defaultValue = "50000", paramLabel = "N", description = "To draw.")
  int products;

  @Option(names = "--batches", defaultValue = "150000", paramLabel = "N", description = "To learn.")
  int batches;

  @Override
  public Integer call() throws IOException {
    fitting.start(products, batches);
    Lessons lessons = new Lessons(Example.draw(2L * fitting.seed, products));
    List<Perceptron> networks = fitting.fit(lessons::draw, WIDTHS, batches);
    String check = check(networks, Example.draw(2L * fitting.seed + 1, products / 20 + 1));
    fitting.write(networks, check, "WindowStatistics, Measurement", products, batches);
    return 0;
  }

  /** Returns how the networks do on examples with speckle that they were not fitted on. */
  private static String check(List<Perceptron> networks, List<Example> examples) {
    double[][] errors =
        examples.stream()
            .filter(example -> example.truth().looks() < Math.log(Measurement.MOST_LOOKS))
            .map(
                example -> {
                  Measurement found =
                      Measurement.of(networks, example.statistics(), GivenSpeckle.NOTHING);
                  double strength = Math.abs(found.strength() - example.truth().strength());
                  return new double[] {
                    Math.abs(found.looks() - example.truth().looks()),
                    strength,
                    strength / found.strengthDoubt()
                  };
                })
            .toArray(double[][]::new);
    return String.format(
        Locale.ROOT,
        "On %d other examples, the median and 95th percentile of the error are %s in log looks, %s in"
            + " log strength, and %s standard errors.",
        errors.length,
        quantiles(errors, 0),
        quantiles(errors, 1),
        quantiles(errors, 2));
  }

  private static String quantiles(double[][] rows, int column) {
    double[] sorted =
        IntStream.range(0, rows.length).mapToDouble(i -> rows[i][column]).sorted().toArray();
    return String.format(
        Locale.ROOT, "%.3f and %.3f", sorted[rows.length / 2], sorted[rows.length * 95 / 100]);
  }
}
