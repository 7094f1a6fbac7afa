package org.sparsedespeckle.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A way of running the filter. */
interface FrontEnd {
  /**
   * What a run said and gave.
   *
   * @param lines its report, or one line that starts with "Refused: "
   * @param bands with NaN for no-data, in any order
   */
  record Answer(List<String> lines, List<float[]> bands) {
    static Answer refused(String message) {
      return new Answer(List.of("Refused: " + message), List.of());
    }
  }

  /** Filters a TIFF, with parameters in the operator's spelling. */
  Answer run(Path file, Map<String, String> parameters) throws IOException;

  /** Returns whether it shows the filtered bands alone. */
  default boolean omitsCopies() {
    return false;
  }
}
