package org.sparsedespeckle.ui.form;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.ui.source.PreviewSource;

/** What the user has entered, right or wrong, and its form in the operator's parameter map. */
public record Entries(Map<Parameter, String> texts, List<String> bands, boolean ratio) {
  public static final String BANDS = "sourceBands";
  public static final String RATIO = "outputRatio";
  static final List<Parameter> BASIC =
      List.of(Parameter.PRESET, Parameter.LOOKS, Parameter.GRAIN, Parameter.JOINT);
  static final List<Parameter> ADVANCED =
      Arrays.stream(Parameter.values()).filter(parameter -> !BASIC.contains(parameter)).toList();

  /** Reads a parameter map. Valid values get their usual spelling, and wrong ones are kept. */
  public static Entries from(Map<String, ?> map) {
    Map<Parameter, String> texts = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      Object value = map.get(parameter.key());
      String text = value == null ? "" : value.toString();
      try {
        texts.put(parameter, normal(parameter, text));
      } catch (BadInputException e) {
        texts.put(parameter, text);
      }
    }
    boolean ratio = Boolean.parseBoolean(String.valueOf(map.get(RATIO)));
    return new Entries(texts, names(map.get(BANDS)).toList(), ratio);
  }

  /**
   * Writes the valid values, in the operator's types, and removes all others. A wrong value would
   * make a saved graph unreadable.
   */
  public void store(Map<String, Object> map) {
    for (Parameter parameter : Parameter.values()) {
      String text = ownProblem(parameter).isPresent() ? "" : normal(parameter, shown(parameter));
      map.compute(parameter.key(), (key, old) -> text.isEmpty() ? null : typed(parameter, text));
    }
    map.compute(BANDS, (key, old) -> bands.isEmpty() ? null : bands.toArray(String[]::new));
    map.put(RATIO, ratio);
  }

  /** Returns the text for a parameter's editor. The preset's is never empty. */
  String shown(Parameter parameter) {
    String text = texts.getOrDefault(parameter, "");
    return parameter == Parameter.PRESET && text.isEmpty()
        ? Settings.defaults().get(parameter).orElseThrow()
        : text;
  }

  /** Returns what the valid values ask of a run. */
  public PreviewSource.Order order() {
    return new PreviewSource.Order(bands, validSettings(), ratio);
  }

  /** Returns the settings that the valid values make. */
  Settings validSettings() {
    Settings settings = Settings.defaults();
    for (Parameter parameter : Parameter.values()) {
      if (ownProblem(parameter).isEmpty()) {
        settings = settings.with(parameter, shown(parameter));
      }
    }
    return settings;
  }

  /** Returns the first thing that is wrong. */
  public Optional<String> problem() {
    return Parameter.inDisplayOrder().stream()
        .flatMap(parameter -> ownProblem(parameter).stream())
        .findFirst()
        .or(this::conflict);
  }

  /** Returns what is wrong with a value, alone or beside the others. */
  Optional<String> problem(Parameter parameter) {
    return ownProblem(parameter)
        .or(() -> conflict().filter(message -> message.contains(parameter.key())));
  }

  /** Returns how many values are set under Advanced. */
  int advancedCount() {
    return (int) ADVANCED.stream().filter(parameter -> !shown(parameter).isBlank()).count()
        + (ratio ? 1 : 0);
  }

  private Optional<String> ownProblem(Parameter parameter) {
    return refusal(() -> normal(parameter, shown(parameter)));
  }

  private Optional<String> conflict() {
    return refusal(() -> validSettings().validate());
  }

  private static Optional<String> refusal(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  /** Returns the usual spelling, which is empty for a value left to the preset or the data. */
  private static String normal(Parameter parameter, String text) {
    Settings settings = Settings.defaults().with(parameter, text);
    return settings.equals(Settings.defaults()) ? "" : settings.get(parameter).orElseThrow();
  }

  private static Object typed(Parameter parameter, String text) {
    return switch (parameter) {
      case PRESET, LOOKS, GRAIN, UNIT, SOLVER, TRANSFORM -> text;
      case SPARSITY -> Double.valueOf(text);
      case PATCH_SIZE, GROUP_SIZE, SEARCH_RADIUS, STRIDE, PASSES -> Integer.valueOf(text);
      case KEEP_TARGETS, WEIGHTS, JOINT -> Boolean.valueOf(text);
    };
  }

  /** Graph Builder gives a list of bands as an array, or as an array of arrays. */
  private static Stream<String> names(@Nullable Object value) {
    if (value instanceof Object[] items) {
      return Arrays.stream(items).flatMap(Entries::names);
    }
    return value == null
        ? Stream.empty()
        : Arrays.stream(value.toString().split(",", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty());
  }
}
