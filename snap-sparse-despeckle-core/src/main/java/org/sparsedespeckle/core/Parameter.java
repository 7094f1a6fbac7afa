package org.sparsedespeckle.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A value that a user can set: its name, its meaning and the one validation of its text. */
public enum Parameter {
  PRESET(
      "preset",
      "The trade between time and quality.",
      List.of("fast", "balanced", "best", "paper")),
  /**
   * One number, or a list with a number or {@code auto} for each band, as in {@code 4.4,3.9}. The
   * front ends also take {@code VV=4.4,VH=3.9}.
   */
  LOOKS("looks", "The equivalent number of looks. Estimated if left out.", false, "0.25", "100000"),
  UNIT(
      "unit",
      "What the samples measure. Taken from the band if left out.",
      List.of("amplitude", "intensity", "db")),
  KEEP_TARGETS(
      "keepTargets",
      "Leaves point targets such as ships as they are, and restores faint details.",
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
      List.of("true", "false")),
  /**
   * The sum of the speckle's correlation along an axis, which is 1 for white speckle. Its usual
   * spelling is {@code 2.2} if both axes agree, and otherwise across and down as {@code 2.2x3}.
   */
  GRAIN(
      "grain",
      "How many pixels hold one independent sample of the speckle. Measured if left out.",
      false,
      "1",
      "24");

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+");
  private static final Pattern TIMES = Pattern.compile("[x×]");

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

  /** Returns all parameters in the order to show them. In {@link #values}, new ones come last. */
  public static List<Parameter> inDisplayOrder() {
    List<Parameter> all = new ArrayList<>(List.of(values()));
    all.remove(GRAIN);
    all.add(all.indexOf(LOOKS) + 1, GRAIN);
    return List.copyOf(all);
  }

  /** Returns the name in graphs and metadata, such as {@code patchSize}. */
  public String key() {
    return key;
  }

  /** Returns what the parameter does, in a sentence or two. */
  public String description() {
    return description;
  }

  /** Returns the words that the parameter takes, or none if it takes numbers. */
  public List<String> choices() {
    return choices.isEmpty() ? List.of() : List.of(choices.split(", ", -1));
  }

  /** Returns the allowed values as a phrase, such as "a whole number from 4 to 32". */
  public String range() {
    if (!choices.isEmpty()) {
      return "one of " + choices;
    }
    String one = (whole ? "a whole number" : "a number") + " from " + min + " to " + max;
    return one
        + switch (this) {
          case GRAIN -> ", or two for across and down, as in 2.2x3";
          case LOOKS -> ", or one for each band, as in 4.4,3.9 or VV=4.4,VH=3.9";
          default -> "";
        };
  }

  /** Returns the one spelling of a valid value, whatever its letter case. */
  String normalise(String text) {
    String value = text.strip().toLowerCase(Locale.ROOT);
    boolean list =
        this == LOOKS && value.matches("(?s).*[,=].*") && !DECIMAL_COMMA.matcher(value).matches();
    return (list ? list(text) : choices.isEmpty() ? numbers(value) : word(value))
        .orElseThrow(() -> refusal(text));
  }

  /** Each number gets a decimal point, so that no list reads as a number with a decimal comma. */
  private Optional<String> list(String value) {
    List<String> items = new ArrayList<>();
    for (String item : value.split(",", -1)) {
      int start = item.lastIndexOf('=') + 1;
      String name = item.substring(0, start).strip();
      String own = item.substring(start).strip().toLowerCase(Locale.ROOT);
      Optional<String> number =
          own.equals("auto")
              ? Optional.of(own)
              : numbers(own).map(n -> n.contains(".") ? n : n + ".0");
      if (number.isEmpty() || name.isEmpty() == value.contains("=")) {
        return Optional.empty();
      }
      items.add(name + number.get());
    }
    return Optional.of(String.join(",", items));
  }

  private Optional<String> word(String value) {
    return Optional.of(value.replace('_', '-')).filter(choices()::contains);
  }

  private Optional<String> numbers(String value) {
    List<String> numbers = new ArrayList<>();
    for (String part : parts(value)) {
      if (!NUMBER.matcher(part).matches()) {
        return Optional.empty();
      }
      BigDecimal number = new BigDecimal(part).stripTrailingZeros();
      if (number.compareTo(min) < 0 || number.compareTo(max) > 0 || (whole && number.scale() > 0)) {
        return Optional.empty();
      }
      numbers.add(number.toPlainString());
    }
    return Optional.of(String.join("x", numbers.stream().distinct().toList()));
  }

  /** Returns the text of each number in a value: one, or for the grain up to two. */
  private List<String> parts(String value) {
    return Arrays.stream(TIMES.split(value, this == GRAIN ? 2 : 1)).map(String::strip).toList();
  }

  private BadInputException refusal(String text) {
    String shown = text.strip().replaceAll("\\p{Cntrl}", " ");
    List<String> parts = parts(text.toLowerCase(Locale.ROOT));
    boolean comma =
        choices.isEmpty()
            && text.contains(",")
            && parts.stream()
                .allMatch(
                    part ->
                        DECIMAL_COMMA.matcher(part).matches() || NUMBER.matcher(part).matches());
    if (!comma) {
      return new BadInputException(key + " cannot be '" + shown + "': give " + range() + ".");
    }
    String remedy = String.join("x", parts).replace(',', '.');
    // A grain of 2,3 may as well be meant for two axes.
    String pair = shown.replace(',', 'x');
    if (this == GRAIN && numbers(pair).filter(both -> both.contains("x")).isPresent()) {
      remedy += ", or " + pair + " for across and down";
    } else if (this == LOOKS) {
      remedy += list(shown).map(both -> ", or " + both + " for two bands").orElse("");
    }
    return new BadInputException(
        key + " '" + shown + "' has a decimal comma: write " + remedy + ".");
  }
}
