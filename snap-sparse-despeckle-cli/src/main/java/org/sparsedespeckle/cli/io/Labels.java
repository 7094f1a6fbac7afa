package org.sparsedespeckle.cli.io;

import com.twelvemonkeys.imageio.metadata.Entry;
import java.util.List;
import java.util.Optional;

/**
 * What an output inherits from its input.
 *
 * @param tags the georeferencing and other TIFF tags that are copied as they are
 */
record Labels(List<Entry> tags, GdalMetadata metadata, Optional<NoData> noData) {
  static Labels none() {
    return new Labels(List.of(), GdalMetadata.empty(), Optional.empty());
  }

  /** Returns these labels with NaN for no-data, unless they have a value for it. */
  Labels masked() {
    return new Labels(tags, metadata, Optional.of(noData.orElse(NoData.near(Double.NaN))));
  }
}
