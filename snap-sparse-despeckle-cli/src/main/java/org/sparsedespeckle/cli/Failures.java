package org.sparsedespeckle.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.engine.tiles.Tiling;
import org.sparsedespeckle.formats.disk.FileNames;
import org.sparsedespeckle.formats.disk.OutputFile;
import org.sparsedespeckle.formats.disk.Shell;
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
    Optional<String> garbled = Stream.of(args).filter(FileNames::isGarbled).findFirst();
    if (garbled.isPresent()) {
      return report(command, FileNames.refusal(garbled.get()));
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
    String here = System.getProperty("user.dir");
    if (FileNames.isGarbled(here) && hasRelativePath(parsed)) {
      return report(command, FileNames.refusal(here));
    }
    try {
      return new RunLast().execute(parsed);
    } catch (ExecutionException failure) {
      return report(command, failure.getCause() == null ? failure : failure.getCause());
    } catch (OutOfMemoryError failure) {
      return report(command, failure);
    }
  }

  private static boolean hasRelativePath(ParseResult parsed) {
    return parsed.matchedArgs().stream()
            .filter(arg -> arg.isPositional() || arg.type() == Path.class)
            .flatMap(arg -> arg.stringValues().stream())
            .anyMatch(name -> !new File(name).isAbsolute())
        || (parsed.hasSubcommand() && hasRelativePath(parsed.subcommand()));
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
    return explain(failure) instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  /** Finds the limits of the system that can strike anywhere, and be blamed on something else. */
  private static Throwable explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException
          && String.valueOf(cause.getMessage()).contains("Too many open files")) {
        return new IOException(
            "The system allows too few open files: raise the limit, as in 'ulimit -n 8192', or lower"
                + " --threads. With --joint, a stack needs up to 5 for each of its files.");
      } else if (cause instanceof Tiling.NoRoom) {
        return new BadInputException(
            cause.getMessage()
                + ": lower --tile-size, or give Java more, as in "
                + Shell.largerHeap()
                + ".");
      } else if (cause instanceof InvalidPathException path
          && FileNames.isGarbled(path.getInput())) {
        return FileNames.refusal(path.getInput());
      }
    }
    return failure instanceof UncheckedIOException io
        ? Objects.requireNonNull(io.getCause())
        : failure;
  }

  /** Returns the message for a failure, after printing its trace if that is asked for. */
  static String describe(CommandLine command, Throwable failure) {
    if (System.getenv("DESPECKLE_DEBUG") != null) {
      failure.printStackTrace(command.getErr());
    }
    Throwable cause = explain(failure);
    if (cause instanceof OutOfMemoryError) {
      return "Java ran out of memory: give it more, as in " + Shell.largerHeap() + ".";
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
