package org.sparsedespeckle.engine.bands;

import java.util.List;

/**
 * What becomes of the bands of one product.
 *
 * @param kept those that the user named, in that order, or else all
 * @param jobs the matrices, and then the bands in the order in which they are measured
 * @param actions one for each job and for each other band among the kept ones, in their order
 * @param chosen whether the user pointed at the bands, by naming them or by giving no other
 * @param notes what the user should know of the choice
 */
public record ProductPlan(
    List<BandInfo> bands,
    List<BandInfo> kept,
    List<Job> jobs,
    List<BandAction> actions,
    boolean chosen,
    List<String> notes) {
  /**
   * Applies the band rule to a product of a dataset.
   *
   * @param look whether a few small windows may be read, to see if bands that have neither a
   *     telling name nor a unit are a matrix, or i and q
   * @throws BadInputException if the request does not suit the bands
   */
  public static ProductPlan of(
      Dataset dataset, List<BandInfo> bands, Request request, boolean look) {
    return new ProductPlanner(dataset, bands, request, look).plan();
  }

  /** Returns the bands that are copied on account of their labels. */
  public List<BandInfo> copied() {
    return actions.stream()
        .filter(action -> action.kind() == BandAction.Kind.COPY)
        .flatMap(action -> action.bands().stream())
        .toList();
  }
}
