package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.fixed;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.scenes.products.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The filter at its worst. */
@Command(name = "survey", description = "Finds the worst results among random products.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SurveyCommand implements Callable<Integer> {
  private static final int SHOWN = 5;

  @Spec CommandSpec spec;

  @Option(names = "--count", defaultValue = "1000", paramLabel = "N", description = "Of products.")
  int count;

  @Option(names = "--seed", defaultValue = "1", paramLabel = "N", description = "Of the products.")
  int seed;

  @Override
  public Integer call() {
    if (count < 1) {
      throw new BadInputException("Give a --count of at least 1.");
    }
    Survey survey = Survey.of(Settings.defaults(), seed, count, 96, 256);
    PrintWriter out = spec.commandLine().getOut();
    new MarkdownTable(
            out,
            "Error over the best Lee filter's",
            List.of("Products", "Median", "95th percentile", "Worst", "Harmed"))
        .row(
            List.of(
                Integer.toString(count),
                fixed(survey.overLee(0.5), 2),
                fixed(survey.overLee(0.95), 2),
                fixed(survey.overLee(1), 2),
                Integer.toString(survey.harmed().size())));
    MarkdownTable worst =
        new MarkdownTable(out, "The worst", List.of("Product", "Over Lee", "Over no filter"));
    for (int i = count - 1; i >= Math.max(count - SHOWN, 0); i--) {
      Survey.Outcome one = survey.outcomes().get(i);
      worst.row(List.of(one.description(), fixed(one.overLee(), 2), fixed(one.overInput(), 2)));
    }
    return 0;
  }
}
