package org.sparsedespeckle.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A value that a user can set: its name, its meaning and the one validation of its text. */
public enum Parameter {
  PRESET(
      "preset",
      "The trade between time and quality.",
      List.of("fast", "balanced", "best", "paper")),
  LOOKS("looks", "The equivalent number of looks. Estimated if left out.", false, "0.5", "1000"),
  UNIT(
      "unit",
      "What the samples measure. Taken from the band if left out.",
      List.of("amplitude", "intensity", "db")),
  KEEP_TARGETS(
      "keepTargets",
      "Leaves pixels that are too bright for speckle, such as ships, as they are.",
      List.of("true", "false")),
  SPARSITY("sparsity", "The lasso's weight c. Higher is smoother.", false, "0", "100"),
  PATCH_SIZE("patchSize", "The side of a patch, in pixels.", true, "4", "32"),
  GROUP_SIZE("groupSize", "The number of similar patches coded together.", true, "2", "128"),
  SEARCH_RADIUS("searchRadius", "How far similar patches are sought, in pixels.", true, "1", "48"),
  STRIDE("stride", "The step between reference patches, at most the patch size.", true, "1", "32"),
  PASSES("passes", "How often the filter runs, each time guided by the last.", true, "1", "6"),
  SOLVER(
      "solver",
      "How the lasso is solved. ADMM is the paper's way, and much slower.",
      List.of("closed-form", "admm")),
  TRANSFORM(
      "transform",
      "Yeo-Johnson on the log ratio to a pilot, on the log image, or the log alone.",
      List.of("pilot", "image", "log")),
  WEIGHTS(
      "weights",
      "Weights the lasso by each patch's noise and each atom's strength.",
      List.of("true", "false")),
  JOINT(
      "joint",
      "Filters polarisations or dates together, which share their edges.",
      List.of("true", "false"));

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+");

  private final String key;
  private final String description;
  private final String choices;
  private final boolean whole;
  private final BigDecimal min;
  private final BigDecimal max;

  Parameter(String key, String description, List<String> choices) {
    this(key, description, String.join(", ", choices), false, "0", "0");
  }

  Parameter(String key, String description, boolean whole, String min, String max) {
    this(key, description, "", whole, min, max);
  }

  Parameter(String key, String description, String choices, boolean whole, String min, String max) {
    this.key = key;
    this.description = description;
    this.choices = choices;
    this.whole = whole;
    this.min = new BigDecimal(min);
    this.max = new BigDecimal(max);
  }

  /** Returns the name in graphs and metadata, such as {@code patchSize}. */
  public String key() {
    return key;
  }

  /** Returns what the parameter does, in a sentence or two. */
  public String description() {
    return description;
  }

  /** Returns the words that the parameter takes, or none if it takes a number. */
  public List<String> choices() {
    return choices.isEmpty() ? List.of() : List.of(choices.split(", ", -1));
  }

  /** Returns the allowed values as a phrase, such as "a whole number from 4 to 32". */
  public String range() {
    return choices.isEmpty()
        ? (whole ? "a whole number" : "a number") + " from " + min + " to " + max
        : "one of " + choices;
  }

  /** Returns the one spelling of a valid value, whatever its letter case. */
  String normalise(String text) {
    String value = text.strip().toLowerCase(Locale.ROOT);
    if (!choices.isEmpty()) {
      String word = value.replace('_', '-');
      if (choices().contains(word)) {
        return word;
      }
    } else if (DECIMAL_COMMA.matcher(value).matches()) {
      throw new BadInputException(
          key + " '" + value + "' has a decimal comma: write " + value.replace(',', '.') + ".");
    } else if (NUMBER.matcher(value).matches()) {
      BigDecimal number = new BigDecimal(value).stripTrailingZeros();
      boolean inRange = number.compareTo(min) >= 0 && number.compareTo(max) <= 0;
      if (inRange && (!whole || number.scale() <= 0)) {
        return number.toPlainString();
      }
    }
    String shown = text.strip().replaceAll("\\p{Cntrl}", " ");
    throw new BadInputException(key + " cannot be '" + shown + "': give " + range() + ".");
  }
}
