package org.sparsedespeckle.cli.terminal;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One flag for each of core's parameters, such as {@code --patch-size}. A command takes them with
 * {@code @Command(modelTransformer = SettingsOptions.class)} and reads them with {@link #settings}.
 *
 * @see Command#modelTransformer
 */
public final class SettingsOptions implements IModelTransformer {
  /** What most runs need, in the order of the help. The rest tune the method, and come last. */
  private static final List<Parameter> EVERYDAY =
      List.of(Parameter.PRESET, Parameter.JOINT, Parameter.LOOKS, Parameter.GRAIN, Parameter.UNIT);

  /** The everyday flags come before a command's own, whose order is -1. */
  private static final int FIRST = -100;

  @Override
  public CommandSpec transform(CommandSpec command) {
    ArgGroupSpec.Builder tuning =
        ArgGroupSpec.builder()
            .validate(false)
            .heading("%nTuning. A default is that of the preset balanced.%n");
    for (Parameter parameter : Parameter.inDisplayOrder()) {
      if (command.findOption(flag(parameter)) != null) {
        continue;
      }
      if (EVERYDAY.contains(parameter)) {
        command.addOption(option(parameter).order(FIRST + EVERYDAY.indexOf(parameter)).build());
      } else {
        tuning.addArg(option(parameter).build());
      }
    }
    return command.addArgGroup(tuning.build());
  }

  private static OptionSpec.Builder option(Parameter parameter) {
    String usual =
        Settings.defaults().get(parameter).map(value -> " Default: " + value + ".").orElse("");
    OptionSpec.Builder option =
        OptionSpec.builder(flag(parameter)).type(String.class).paramLabel(label(parameter));
    if (parameter.choices().contains("true")) {
      return option
          .hideParamSyntax(true)
          .preprocessor(SettingsOptions::meansTrueAlone)
          .description(parameter.description() + usual);
    }
    return option.description(
        parameter.description() + " Takes " + parameter.range() + "." + usual);
  }

  /** What follows a switch is its value only if it is a bare word that names no file. */
  private static boolean meansTrueAlone(
      Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    String next = rest.isEmpty() ? "-" : rest.peek().strip();
    boolean valued =
        "=".equals(info.get("separator"))
            || next.matches("(?i)true|false|auto|")
            || (next.matches("\\w+") && !new File(next).exists());
    if (!valued) {
      rest.push("true");
    }
    return false;
  }

  /** Returns the valid settings that a command's flags ask for. Its own flags are left out. */
  public static Settings settings(CommandSpec command) {
    Settings settings = Settings.defaults();
    for (Parameter parameter : Parameter.values()) {
      OptionSpec option = command.findOption(flag(parameter));
      if (option.userObject() == null) {
        @Nullable String value = option.getValue();
        settings = settings.with(parameter, value);
      }
    }
    return settings.validate();
  }

  /**
   * Returns the preset and what differs from it, so that equal settings have equal flags. A given
   * stride or group size differs from the preset's, which is adapted to the grain.
   */
  public static List<String> flags(Settings settings) {
    Settings preset =
        Settings.defaults().with(Parameter.PRESET, settings.get(Parameter.PRESET).orElse(null));
    return Stream.of(Parameter.values())
        .filter(
            one ->
                one == Parameter.PRESET
                    || !settings.get(one).equals(preset.get(one))
                    || (settings.isGiven(one)
                        && (one == Parameter.STRIDE || one == Parameter.GROUP_SIZE)))
        .flatMap(one -> settings.get(one).map(value -> flag(one) + " " + value).stream())
        .toList();
  }

  private static String label(Parameter parameter) {
    if (parameter == Parameter.GRAIN) {
      return "N[xN]";
    } else if (parameter.choices().contains("true")) {
      return "[true|false]";
    }
    return parameter.choices().isEmpty() ? "N" : "WORD";
  }

  private static String flag(Parameter parameter) {
    return "--" + parameter.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
