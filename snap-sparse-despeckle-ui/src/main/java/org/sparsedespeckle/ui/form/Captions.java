package org.sparsedespeckle.ui.form;

import java.util.Locale;
import org.sparsedespeckle.core.Parameter;

/** The form's phrases. */
final class Captions {
  static final String AUTOMATIC = "automatic";
  static final String BANDS = "Source bands (with none ticked, all backscatter is filtered):";
  static final String LOOKS_HINT = "One number, or one for each band: 4.4,3.9";
  static final String GRAIN_HINT = "In pixels: 2.2, or across and down as 2.2x3.";
  static final String JOINT_HINT = "Filter polarisations or dates together.";

  private Captions() {}

  /** Returns "Patch size" for {@code patchSize}. */
  static String label(Parameter parameter) {
    String words = parameter.key().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String tooltip(Parameter parameter) {
    return "%s (%s: %s)".formatted(parameter.description(), parameter.key(), parameter.range());
  }

  static String presetHint(String preset) {
    return switch (preset) {
      case "fast" -> "For quick looks and large archives.";
      case "balanced" -> "For most work.";
      case "best" -> "The cleanest result, in several times the time.";
      case "paper" -> "The published method, for comparison. Slow and weaker.";
      default -> "";
    };
  }
}
