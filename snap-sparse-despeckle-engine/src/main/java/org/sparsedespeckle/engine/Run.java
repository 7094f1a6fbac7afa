package org.sparsedespeckle.engine;

import java.util.List;
import java.util.function.IntPredicate;
import org.sparsedespeckle.core.band.BandEstimate;

/**
 * A plan whose bands are measured, and can be filtered. Thread-safe.
 *
 * @param estimates one for each of the plan's filtered bands
 * @param groups each of those bands is in one
 */
public record Run(Plan plan, List<BandEstimate> estimates, List<Group> groups) {
  public BandEstimate estimate(FilteredBand band) {
    return estimates.get(band.index());
  }

  public Group group(FilteredBand band) {
    return groups.stream()
        .filter(group -> group.bands().contains(band.index()))
        .findFirst()
        .orElseThrow();
  }

  /** Says, for each product, what was found in each band and what happens to it. */
  public List<List<Report.Line>> report() {
    return report(product -> true);
  }

  /**
   * Reports likewise for a reader of some products alone. A note that several bands share stands
   * with the last of those.
   */
  public List<List<Report.Line>> report(IntPredicate wanted) {
    return Report.ofRun(this, wanted);
  }
}
