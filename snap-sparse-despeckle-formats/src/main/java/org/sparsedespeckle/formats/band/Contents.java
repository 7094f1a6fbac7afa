package org.sparsedespeckle.formats.band;

import java.util.List;
import org.sparsedespeckle.formats.labels.Labels;

/**
 * What a reader found in a file.
 *
 * @param masks none, one that all bands share, or one for each band
 * @param memory about how many bytes of heap the reader holds on to
 */
public record Contents(List<StoredBand> bands, List<StoredBand> masks, Labels labels, long memory) {
  public Contents with(Labels other) {
    return new Contents(bands, masks, other, memory);
  }
}
