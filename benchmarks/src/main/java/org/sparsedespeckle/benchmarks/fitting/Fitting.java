package org.sparsedespeckle.benchmarks.fitting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.internal.measuring.Perceptron;
import org.sparsedespeckle.scenes.products.Dice;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options and steps of any command that fits networks and writes them to a file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Fitting {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Where the numbers go.")
  Path file;

  @Option(names = "--seed", defaultValue = "1", paramLabel = "N", description = "Of everything.")
  int seed;

  @Option(names = "--networks", defaultValue = "2", paramLabel = "N", description = "To average.")
  int count;

  void start(int products, int batches) {
    if (Math.min(products, Math.min(batches, count)) < 1) {
      throw new BadInputException("Give --products, --batches and --networks of at least 1.");
    }
    spec.commandLine().getErr().println("Drawing " + products + " products.");
  }

  List<Perceptron> fit(Function<Dice, Trainer.Lesson> lessons, int[] widths, int batches) {
    spec.commandLine().getErr().println("Fitting.");
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            n -> Trainer.fit(lessons, widths, batches, new Dice(-((long) seed << 32) - n - 1)))
        .toList();
  }

  /**
   * Writes the file, and prints the check.
   *
   * @param check how the networks do on examples that they were not fitted on
   * @param classes those that give the networks' inputs and read their outputs
   */
  void write(List<Perceptron> networks, String check, String classes, int products, int batches)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
                # Networks, fitted on simulated products alone. Do not edit. Made by
                #   benchmarks/run %s --seed %d --products %d --batches %d --networks %d FILE
                # %s
                # Numbers count 1 / %d. The classes %s and Perceptron say what they are.
                """,
                spec.name(),
                seed,
                products,
                batches,
                count,
                check,
                Perceptron.STEPS_PER_UNIT,
                classes));
    for (Perceptron network : networks) {
      table(text.append("network\n"), network.standard());
      network.layers().forEach(layer -> table(text.append("layer\n"), layer));
    }
    Files.writeString(file, text);
    spec.commandLine().getOut().println(check);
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
