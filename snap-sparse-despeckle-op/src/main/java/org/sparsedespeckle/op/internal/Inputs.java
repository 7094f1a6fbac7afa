package org.sparsedespeckle.op.internal;

import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;

/**
 * What the filter is given for a product: the operator and the preview start from the same.
 *
 * @param sources the samples of each of the plan's jobs
 * @param settings for all the sources. A given unit is in the sources, since a complex pair's is
 *     not the user's to set.
 */
public record Inputs(BandPlan plan, List<BandSamples> sources, Settings settings) {
  /**
   * Chooses among the named bands, or among all if none is named.
   *
   * @param ratios whether the result will have a ratio band for each filtered one
   * @throws BadInputException if the product or the choice of bands cannot be filtered
   */
  public static Inputs of(Product product, List<String> named, Settings settings, boolean ratios) {
    BandPlan plan = SourceBands.plan(product, named);
    plan.checkNames(ratios);
    Optional<Unit> given = settings.get(Parameter.UNIT).flatMap(Unit::fromLabel);
    return new Inputs(
        plan,
        plan.jobs().stream().map(job -> new BandSamples(product, job, given)).toList(),
        settings.with(Parameter.UNIT, null));
  }

  /** Returns the names of the filtered bands, in the order of the sources. */
  public List<String> names() {
    return plan.jobs().stream().map(BandJob::name).toList();
  }
}
