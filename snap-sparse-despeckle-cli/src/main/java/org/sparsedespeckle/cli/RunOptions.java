package org.sparsedespeckle.cli;

import java.util.OptionalInt;
import org.sparsedespeckle.cli.bands.BandOptions;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.formats.write.OutputImage.Replace;
import org.sparsedespeckle.formats.write.Packing;

/**
 * What the flags of {@code despeckle filter} ask for.
 *
 * @param flags those that change an output's bytes, as its record has them
 */
record RunOptions(
    Settings settings,
    BandOptions bands,
    OptionalInt tileSize,
    int threads,
    boolean overwrite,
    Packing packing,
    String flags) {
  Replace replace() {
    return overwrite ? Replace.IMAGE_AND_SIDECARS : Replace.NOTHING;
  }

  boolean joint() {
    return bands.request(settings).joint();
  }
}
