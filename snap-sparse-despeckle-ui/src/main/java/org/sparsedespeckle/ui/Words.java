package org.sparsedespeckle.ui;

import java.util.Locale;
import org.sparsedespeckle.core.Estimate;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Unit;

/** The panel's phrases. Numbers have a decimal point in every locale, as parameters do. */
final class Words {
  static final String AUTOMATIC = "automatic";
  static final String CLOSED =
      "The source product has been closed. In Graph Builder, press Validate to see a preview.";

  private Words() {}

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

  static String speckle(Estimate estimate, boolean looksGiven) {
    return String.format(
        Locale.ROOT,
        "Read as %s. Looks: %.1f (%s). Correlation: %.2f along rows, %.2f along columns.",
        estimate.unit() == Unit.DB ? "dB" : estimate.unit(),
        estimate.looks(),
        looksGiven ? "given" : "estimated",
        estimate.correlationX(),
        estimate.correlationY());
  }

  static String runTime(double seconds, int bands, int threads) {
    return "Expected run time: %s for %s on %s, plus reading and writing."
        .formatted(duration(seconds), count(bands, "band"), count(threads, "thread"));
  }

  /** Returns a time no more exactly than an estimate deserves. */
  static String duration(double seconds) {
    if (seconds < 1) {
      return "under a second";
    }
    if (seconds < 90) {
      return "about " + (seconds < 20 ? Math.round(seconds) : 5 * Math.round(seconds / 5)) + " s";
    }
    if (seconds < 90 * 60) {
      return "about " + Math.round(seconds / 60) + " min";
    }
    return String.format(Locale.ROOT, "about %.1f h", seconds / 3600);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
