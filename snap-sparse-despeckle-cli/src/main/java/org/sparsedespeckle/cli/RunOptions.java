package org.sparsedespeckle.cli;

import java.util.OptionalInt;
import org.sparsedespeckle.cli.bands.BandOptions;
import org.sparsedespeckle.cli.io.write.Packing;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** What the flags of {@code despeckle filter} ask for. */
record RunOptions(
    Settings settings,
    BandOptions bands,
    OptionalInt tileSize,
    int threads,
    boolean overwrite,
    Packing packing) {
  boolean joint() {
    return settings.get(Parameter.JOINT).map(Boolean::parseBoolean).orElse(false);
  }
}
