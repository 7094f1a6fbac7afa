package org.sparsedespeckle.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One flag for each of core's parameters, such as {@code --patch-size}. A command takes them with
 * {@code @Command(modelTransformer = SettingsOptions.class)} and reads them with {@link #settings}.
 *
 * @see Command#modelTransformer
 */
public final class SettingsOptions implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    for (Parameter parameter : Parameter.inDisplayOrder()) {
      if (command.findOption(flag(parameter)) == null) {
        command.addOption(
            OptionSpec.builder(flag(parameter))
                .type(String.class)
                .paramLabel(label(parameter))
                .description(parameter.description() + " Takes " + parameter.range() + ".")
                .build());
      }
    }
    return command;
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

  /** Returns the preset and what differs from it, so that equal settings have equal flags. */
  static List<String> flags(Settings settings) {
    Settings preset =
        Settings.defaults().with(Parameter.PRESET, settings.get(Parameter.PRESET).orElse(null));
    return Stream.of(Parameter.values())
        .filter(one -> one == Parameter.PRESET || !settings.get(one).equals(preset.get(one)))
        .flatMap(one -> settings.get(one).map(value -> flag(one) + " " + value).stream())
        .toList();
  }

  private static String label(Parameter parameter) {
    if (parameter == Parameter.GRAIN) {
      return "N[xN]";
    }
    return parameter.choices().isEmpty() ? "N" : "WORD";
  }

  private static String flag(Parameter parameter) {
    return "--" + parameter.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
