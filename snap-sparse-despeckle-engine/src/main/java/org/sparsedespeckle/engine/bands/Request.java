package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.preparation.Preparation;

/**
 * What the user asks for.
 *
 * @param bands the names, or the numbers from 1, of the bands to keep; empty for all
 * @param matrix the matrix that complex channels are to form, or that bands without labels are
 * @param matricesOnly whether channels form their usual matrix, and no other band is kept
 */
public record Request(
    Settings settings, List<String> bands, Optional<MatrixKind> matrix, boolean matricesOnly) {
  public static Request of(Settings settings, List<String> bands) {
    return new Request(settings, bands, Optional.empty(), false);
  }

  public boolean joint() {
    return Preparation.isJoint(settings);
  }
}
