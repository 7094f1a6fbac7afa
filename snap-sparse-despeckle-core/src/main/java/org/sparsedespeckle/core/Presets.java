package org.sparsedespeckle.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of each preset. */
final class Presets {
  private Presets() {}

  /** Returns the given value of a parameter, else that of the given preset, if it has one. */
  static Optional<String> value(Map<Parameter, String> given, Parameter parameter) {
    String value = given.get(parameter);
    if (value != null) {
      return Optional.of(value);
    }
    List<String> row = row(parameter);
    if (row.isEmpty()) {
      return Optional.empty();
    }
    String preset = given.getOrDefault(Parameter.PRESET, "balanced");
    value = row.get(Parameter.PRESET.choices().indexOf(preset));
    String patch = given.get(Parameter.PATCH_SIZE);
    if (parameter == Parameter.STRIDE && patch != null) {
      value = Integer.toString(Math.min(Integer.parseInt(value), Integer.parseInt(patch)));
    }
    return Optional.of(value);
  }

  /** Returns a parameter's values for fast, balanced, best and paper. */
  private static List<String> row(Parameter parameter) {
    return switch (parameter) {
      case PRESET -> Parameter.PRESET.choices();
      case LOOKS, GRAIN, UNIT -> List.of();
      case KEEP_TARGETS -> List.of("true", "true", "true", "false");
      case SPARSITY -> List.of("1.5", "1.5", "1.5", "1.5");
      case PATCH_SIZE -> List.of("8", "9", "9", "16");
      case GROUP_SIZE -> List.of("12", "32", "64", "10");
      case SEARCH_RADIUS -> List.of("6", "10", "22", "15");
      case STRIDE -> List.of("8", "7", "5", "5");
      case PASSES -> List.of("1", "1", "2", "1");
      case SOLVER -> List.of("closed-form", "closed-form", "closed-form", "admm");
      case TRANSFORM -> List.of("pilot", "pilot", "pilot", "image");
      case WEIGHTS -> List.of("true", "true", "true", "true");
      case JOINT -> List.of("false", "false", "false", "false");
    };
  }
}
