package org.sparsedespeckle.benchmarks.tables;

import static org.sparsedespeckle.cli.text.Numbers.significant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sparsedespeckle.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs JMH with its log on standard error, and prints its results as a table. */
@Command(name = "jmh", description = "Runs the JMH benchmarks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class JmhCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "ARG", description = "JMH's own patterns and options: see -h and -l.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException, RunnerException {
    String[] words = arguments.toArray(String[]::new);
    try {
      CommandLineOptions given = new CommandLineOptions(words);
      if (given.shouldHelp()
          || given.shouldList()
          || given.shouldListWithParams()
          || given.shouldListProfilers()
          || given.shouldListResultFormats()) {
        org.openjdk.jmh.Main.main(words);
        return 0;
      }
      Options options = new OptionsBuilder().parent(given).shouldFailOnError(true).build();
      VerboseMode verbosity = given.verbosity().orElse(VerboseMode.NORMAL);
      print(
          new Runner(options, OutputFormatFactory.createFormatInstance(System.err, verbosity))
              .run());
    } catch (CommandLineOptionException e) {
      throw new BadInputException(e.getMessage() + ": see jmh -h.", e);
    } catch (NoBenchmarksException e) {
      throw new BadInputException("No benchmark matches: jmh -l lists them.", e);
    }
    return 0;
  }

  private void print(Collection<RunResult> runs) {
    MarkdownTable table =
        new MarkdownTable(
            spec.commandLine().getOut(),
            "JMH, with the half-width of the 99.9 % interval",
            List.of("Benchmark", "Parameters", "Score", "Error", "Unit"));
    for (RunResult run : runs) {
      BenchmarkParams params = run.getParams();
      Result<?> result = run.getPrimaryResult();
      table.row(
          List.of(
              params.getBenchmark().replaceFirst("^([a-z0-9]+\\.)+", ""),
              params.getParamsKeys().stream()
                  .map(key -> key + "=" + params.getParam(key))
                  .collect(Collectors.joining(", ")),
              significant(result.getScore(), 4),
              significant(result.getScoreError(), 2),
              result.getScoreUnit()));
    }
  }
}
