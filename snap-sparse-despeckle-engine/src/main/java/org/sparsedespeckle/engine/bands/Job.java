package org.sparsedespeckle.engine.bands;

import java.util.List;

/** What is filtered as one thing: a band, a complex pair or a polarimetric matrix. */
public sealed interface Job permits BandJob, MatrixJob {
  /** Returns the bands that it reads. */
  List<BandInfo> bands();

  /** Returns the names of the bands that it gives. */
  List<String> names();

  /**
   * Returns the stored numbers in whose place one of those stands. What is formed stands in its
   * first part's.
   */
  Part origin(int place);
}
