package org.sparsedespeckle.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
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
    if (OutputFile.interrupted()) {
      return ExitCode.SOFTWARE;
    } else if (System.getenv("DESPECKLE_DEBUG") != null) {
      failure.printStackTrace(command.getErr());
    }
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof BadInputException) {
      return print(command, String.valueOf(cause.getMessage()), ExitCode.USAGE);
    }
    String message;
    if (cause instanceof OutOfMemoryError) {
      message = "Java ran out of memory: give it more, as in JAVA_OPTS=-Xmx4g.";
    } else if (cause instanceof IOException) {
      message = String.valueOf(cause.getMessage());
    } else {
      message = "Internal error (" + cause + "): set DESPECKLE_DEBUG=1 for a trace to report.";
    }
    return print(command, message, ExitCode.SOFTWARE);
  }

  private static int print(CommandLine command, String message, int code) {
    command.getErr().println("despeckle: " + message.replaceAll("\\p{Cc}+", " "));
    command.getErr().flush();
    return code;
  }
}
