package org.sparsedespeckle.ui.preview;

import java.util.Locale;

/** The preview's phrases. Numbers have a decimal point in every locale, as parameters do. */
public final class Phrases {
  public static final String CLOSED =
      "The source product has been closed. In Graph Builder, press Validate to see a preview."
          + " In Batch Processing, change tabs.";

  private Phrases() {}

  static String runTime(double seconds, int bands, boolean together, int threads) {
    return "Expected run time: %s for %s%s on %s, plus reading and writing."
        .formatted(
            duration(seconds),
            count(bands, "band"),
            together ? " together" : "",
            count(threads, "thread"));
  }

  /**
   * Returns a time no more exactly than an estimate deserves. A short run is mostly SNAP's own work
   * of creating, writing and opening the product.
   */
  static String duration(double seconds) {
    if (seconds < 10) {
      return "a few seconds";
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
