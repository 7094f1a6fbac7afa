package org.sparsedespeckle.cli.simulate;

import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.cli.text.Numbers;
import org.sparsedespeckle.simulation.Speckle;
import picocli.CommandLine.Option;

/** The flags that shape simulated speckle, apart from its looks. */
final class SpeckleOptions {
  @Option(
      names = "--correlation",
      paramLabel = "R",
      description =
          "The correlation of the speckle's intensity between neighbours, from 0 to 0.95.")
  @Nullable String correlation;

  @Option(names = "--correlation-x", paramLabel = "R", description = "The same within rows only.")
  @Nullable String correlationX;

  @Option(
      names = "--correlation-y",
      paramLabel = "R",
      description = "The same within columns only.")
  @Nullable String correlationY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the random numbers. By default 1.")
  long seed = 1;

  /** The numbers that were asked for. {@link Speckle} checks their ranges. */
  record Model(double looks, double correlationX, double correlationY, long seed) {
    /** Returns speckle that is independent from band to band, also between nearby seeds. */
    Speckle speckle(int band) {
      return Speckle.correlated(looks, correlationX, correlationY, seed + ((long) band << 48));
    }

    String describe() {
      return Numbers.looks(looks)
          + ", correlation "
          + Numbers.fixed(correlationX, 2)
          + " in x and "
          + Numbers.fixed(correlationY, 2)
          + " in y";
    }
  }

  Model model(String looks, double defaultCorrelation) {
    double both = number("--correlation", correlation, defaultCorrelation);
    return new Model(
        Numbers.parse("--looks", looks),
        number("--correlation-x", correlationX, both),
        number("--correlation-y", correlationY, both),
        seed);
  }

  private static double number(String flag, @Nullable String text, double otherwise) {
    return text == null ? otherwise : Numbers.parse(flag, text);
  }
}
