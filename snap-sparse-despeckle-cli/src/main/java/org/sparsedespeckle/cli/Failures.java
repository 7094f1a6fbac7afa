package org.sparsedespeckle.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparsedespeckle.cli.io.disk.OutputFile;
import org.sparsedespeckle.core.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Turns every failure into one line and an exit code: 2 for bad input or arguments, else 1. */
final class Failures implements IParameterExceptionHandler, IExecutionStrategy {
  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    if (failure.getCause() instanceof BadInputException cause) {
      return report(command, cause);
    }
    Optional<String> dashed =
        Stream.of(args)
            .takeWhile(arg -> !arg.equals("--"))
            .filter(Failures::isDashedFile)
            .findFirst();
    if (dashed.isPresent()) {
      String name = dashed.get();
      return print(
          command,
          name + " starts with a dash, like a flag: write it as ./" + name + ".",
          ExitCode.USAGE);
    }
    String help = " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    return print(command, failure.getMessage() + "." + help, ExitCode.USAGE);
  }

  @Override
  public int execute(ParseResult parsed) {
    CommandLine command = parsed.commandSpec().commandLine();
    try {
      return new RunLast().execute(parsed);
    } catch (ExecutionException failure) {
      return report(command, failure.getCause() == null ? failure : failure.getCause());
    } catch (OutOfMemoryError failure) {
      return report(command, failure);
    }
  }

  private static int report(CommandLine command, Throwable failure) {
    return OutputFile.interrupted()
        ? ExitCode.SOFTWARE
        : print(command, describe(command, failure), code(failure));
  }

  private static boolean isDashedFile(String arg) {
    return arg.matches("(?s)-[^=]+")
        && (arg.matches("(?s).*\\.\\p{Alpha}\\w+") || new File(arg).exists());
  }

  static int code(Throwable failure) {
    return failure instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  /** Returns the message for a failure, after printing its trace if that is asked for. */
  static String describe(CommandLine command, Throwable failure) {
    if (System.getenv("DESPECKLE_DEBUG") != null) {
      failure.printStackTrace(command.getErr());
    }
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof OutOfMemoryError) {
      return "Java ran out of memory: give it more, as in JAVA_OPTS=-Xmx4g.";
    } else if (cause instanceof BadInputException || cause instanceof IOException) {
      return String.valueOf(cause.getMessage());
    }
    return "Internal error (" + cause + "): set DESPECKLE_DEBUG=1 for a trace to report.";
  }

  private static int print(CommandLine command, String message, int code) {
    command.getErr().println("despeckle: " + message.replaceAll("\\p{Cc}+", " "));
    command.getErr().flush();
    return code;
  }
}
