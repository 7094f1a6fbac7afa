package org.sparsedespeckle.formats.sidecar;

import java.util.List;
import org.sparsedespeckle.formats.labels.Text;

/** Says why a file beside an image cannot be used. The image itself still can. */
final class BadSidecarException extends Exception {
  private static final long serialVersionUID = 1;

  BadSidecarException(String reason) {
    super(reason);
  }

  BadSidecarException(String reason, Throwable cause) {
    super(reason, cause);
  }

  /** Returns the finite numbers that some words spell. */
  static double[] numbers(List<String> words, String what) throws BadSidecarException {
    double[] numbers = new double[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Text.number(words.get(i)).orElse(Double.NaN);
      if (!Double.isFinite(numbers[i])) {
        throw new BadSidecarException(
            what + " has " + Text.quote(words.get(i)) + " in place of a number");
      }
    }
    return numbers;
  }
}
