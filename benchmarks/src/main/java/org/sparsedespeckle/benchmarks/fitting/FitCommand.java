package org.sparsedespeckle.benchmarks.fitting;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.internal.measuring.Measurement;
import org.sparsedespeckle.core.internal.measuring.Perceptron;
import org.sparsedespeckle.core.internal.speckle.Given;
import org.sparsedespeckle.simulation.products.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes the file {@link Measurement#FILE}. The same options give the same numbers. */
@Command(name = "fit", description = "Fits the speckle estimator on simulated products.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FitCommand implements Callable<Integer> {
  private static final int[] WIDTHS = {96, 64, 32, Measurement.OUTPUTS};

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Where the numbers go.")
  Path file;

  @Option(names = "--seed", defaultValue = "1", paramLabel = "N", description = "Of everything.")
  int seed;

  @Option(names = "--products", defaultValue = "50000", paramLabel = "N", description = "To draw.")
  int products;

  @Option(names = "--batches", defaultValue = "150000", paramLabel = "N", description = "To learn.")
  int batches;

  @Option(names = "--networks", defaultValue = "2", paramLabel = "N", description = "To average.")
  int count;

  @Override
  public Integer call() throws IOException {
    if (Math.min(products, Math.min(batches, count)) < 1) {
      throw new BadInputException("Give --products, --batches and --networks of at least 1.");
    }
    PrintWriter progress = spec.commandLine().getErr();
    progress.println("Drawing " + products + " products.");
    Lessons lessons = new Lessons(Example.draw(2L * seed, products));
    progress.println("Fitting on " + lessons.examples().size() + " examples.");
    List<Perceptron> networks = fit(lessons);
    String check = check(networks, Example.draw(2L * seed + 1, products / 20 + 1));
    Files.writeString(file, header(check) + text(networks));
    spec.commandLine().getOut().println(check);
    return 0;
  }

  private List<Perceptron> fit(Lessons lessons) {
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            n ->
                Trainer.fit(lessons::draw, WIDTHS, batches, new Dice(-((long) seed << 32) - n - 1)))
        .toList();
  }

  private String header(String check) {
    return String.format(
        Locale.ROOT,
        """
        # The speckle estimator's networks, fitted on simulated products alone. Do not edit. Made by
        #   benchmarks/run fit --seed %d --products %d --batches %d --networks %d FILE
        # %s
        # Numbers count 1 / %d. The classes Statistics, Measurement and Perceptron say what they are.
        """,
        seed,
        products,
        batches,
        count,
        check,
        Perceptron.STEPS_PER_UNIT);
  }

  /** Returns how the networks do on examples with speckle that they were not fitted on. */
  private static String check(List<Perceptron> networks, List<Example> examples) {
    double[][] errors =
        examples.stream()
            .filter(example -> example.truth().looks() < Math.log(Measurement.MOST_LOOKS))
            .map(
                example -> {
                  Measurement found = Measurement.of(networks, example.statistics(), Given.NOTHING);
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

  private static String text(List<Perceptron> networks) {
    StringBuilder text = new StringBuilder();
    for (Perceptron network : networks) {
      table(text.append("network\n"), network.standard());
      network.layers().forEach(layer -> table(text.append("layer\n"), layer));
    }
    return text.toString();
  }

  private static void table(StringBuilder text, float[][] rows) {
    for (float[] row : rows) {
      StringJoiner line = new StringJoiner(" ", "", "\n");
      for (float value : row) {
        line.add(Integer.toString(Math.round(value * Perceptron.STEPS_PER_UNIT)));
      }
      text.append(line);
    }
  }
}
