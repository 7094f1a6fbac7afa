package org.sparsedespeckle.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.sparsedespeckle.cli.assess.AssessCommand;
import org.sparsedespeckle.cli.batch.RunSignature;
import org.sparsedespeckle.cli.simulate.DemoCommand;
import org.sparsedespeckle.cli.simulate.SimulateCommand;
import org.sparsedespeckle.formats.disk.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point. Commands report bad input by throwing; {@link Failures} tells the user. */
@Command(
    name = "despeckle",
    description = "Removes speckle from SAR images.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(FilterCommand.class, AssessCommand.class, SimulateCommand.class, DemoCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Long parent = Long.getLong("despeckle.parent");
    if (parent != null) {
      endWith(parent);
    }
    System.exit(execute(args));
  }

  /** On Windows the launcher is another process, and whoever kills it means to end the work. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the exit.
  private static void endWith(long parent) {
    ProcessHandle.of(parent)
        .ifPresent(launcher -> launcher.onExit().thenRun(() -> System.exit(143)));
  }

  static int execute(String... args) {
    return commandLine(args).execute(args);
  }

  /** Runs one command line in this process, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int code = commandLine(args).setOut(out).setErr(err).execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(new Main());
    // Modelling a command is slow, and scripts start filter often: it does without the others.
    boolean filter = args.length > 0 && args[0].equals("filter");
    for (Class<?> command : filter ? List.of(FilterCommand.class) : COMMANDS) {
      root.addSubcommand(new CommandLine(command));
    }
    Failures failures = new Failures();
    // With clusters of flags, a file named -hh.tif would ask for help.
    return root.registerConverter(Path.class, FileNames::path)
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(failures)
        .setExecutionStrategy(failures);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"despeckle " + RunSignature.thisVersion()};
    }
  }
}
