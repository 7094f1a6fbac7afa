package org.sparsedespeckle.core;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A preset and the values that override it. Immutable.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with(Parameter.PRESET, "best").with(Parameter.LOOKS, 4.4);
 * }</pre>
 */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(new EnumMap<>(Parameter.class));

  private final Map<Parameter, String> given;

  private Settings(Map<Parameter, String> given) {
    this.given = given;
  }

  /** Returns the {@code balanced} preset, with looks and unit taken from the data. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these settings with one value changed. The order of calls does not matter.
   *
   * @param value a number, a boolean, a {@link Unit} or the text of one in any letter case; null,
   *     blank text and {@code auto} leave the value to the preset or the data
   * @throws BadInputException if the parameter does not take the value
   */
  public Settings with(Parameter parameter, @Nullable Object value) {
    Map<Parameter, String> changed = new EnumMap<>(given);
    String text = value == null ? "" : value.toString().strip();
    if (text.isEmpty() || text.equalsIgnoreCase("auto")) {
      changed.remove(parameter);
    } else {
      changed.put(parameter, parameter.normalise(text));
    }
    return new Settings(changed);
  }

  /**
   * Returns the value in force, given or from the preset, as text that {@link #with} takes. It is
   * empty where the data decide. A preset's stride shrinks to fit a given patch size.
   */
  public Optional<String> get(Parameter parameter) {
    return Presets.value(given, parameter);
  }

  /**
   * Returns whether a value was given, rather than left to the preset or the data. A preset's
   * stride and group size suit white speckle, and are adapted to a coarser grain. Given ones are
   * not.
   */
  public boolean isGiven(Parameter parameter) {
    return given.containsKey(parameter);
  }

  /**
   * Checks the values against each other, and returns these settings.
   *
   * @throws BadInputException if two of them conflict
   */
  public Settings validate() {
    int patch = Integer.parseInt(get(Parameter.PATCH_SIZE).orElseThrow());
    int stride = Integer.parseInt(get(Parameter.STRIDE).orElseThrow());
    if (stride > patch) {
      throw new BadInputException(
          "stride "
              + stride
              + " leaves gaps between patches of "
              + patch
              + " pixels: lower stride or raise patchSize.");
    }
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && given.equals(settings.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return "Settings" + given;
  }
}
