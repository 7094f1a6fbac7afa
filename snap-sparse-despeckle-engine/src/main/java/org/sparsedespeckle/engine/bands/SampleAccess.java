package org.sparsedespeckle.engine.bands;

import org.sparsedespeckle.core.SampleSource;

/**
 * Reads a dataset's bands as physical values: scaled, and NaN where a mask hides them. The sources
 * are thread-safe.
 */
public interface SampleAccess {
  /** Returns a part's values, with NaN for its no-data value too. */
  SampleSource samples(Part part);

  /** Returns a part's values as if the band had no no-data value. */
  SampleSource numbers(Part part);
}
