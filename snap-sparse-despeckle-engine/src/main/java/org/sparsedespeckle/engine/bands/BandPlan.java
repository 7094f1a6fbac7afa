package org.sparsedespeckle.engine.bands;

import java.util.List;

/**
 * Which of some bands are filtered, and which are copied as they are, by their labels.
 *
 * @param copied the names of the bands to copy
 * @param chosen whether the user named the bands
 */
record BandPlan(List<BandJob> jobs, List<String> copied, boolean chosen) {
  static final BandPlan NOTHING = new BandPlan(List.of(), List.of(), false);

  BandPlan withJobs(List<BandJob> others) {
    return new BandPlan(others, copied, chosen);
  }
}
