package org.sparsedespeckle.benchmarks.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.sparsedespeckle.benchmarks.fitting.FitCommand;
import org.sparsedespeckle.benchmarks.fitting.FitFormsCommand;
import org.sparsedespeckle.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point. Tables go to standard output, and progress to standard error. */
@Command(
    name = "benchmarks/run",
    description = "Measures quality and speed, and prints Markdown tables.",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    showDefaultValues = true,
    subcommands = {
      QualityCommand.class,
      AblationCommand.class,
      ResidualCommand.class,
      RealCommand.class,
      ProductsCommand.class,
      SurveyCommand.class,
      FitCommand.class,
      FitFormsCommand.class,
      SpeedCommand.class,
      MatrixSpeedCommand.class,
      ChipsCommand.class,
      JointCommand.class,
      SceneCommand.class,
      JmhCommand.class
    })
public final class Benchmarks {
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    CommandLine command = new CommandLine(new Benchmarks()).setExpandAtFiles(false);
    Objects.requireNonNull(command.getSubcommands().get("jmh"))
        .setUnmatchedOptionsArePositionalParams(true);
    return command.setExecutionExceptionHandler(
        (failure, failed, parsed) -> {
          boolean bad = failure instanceof BadInputException;
          if (!(bad || failure instanceof IOException || failure instanceof UncheckedIOException)) {
            throw failure;
          }
          failed.getErr().println("benchmarks: " + failure.getMessage());
          return bad ? ExitCode.USAGE : ExitCode.SOFTWARE;
        });
  }
}
