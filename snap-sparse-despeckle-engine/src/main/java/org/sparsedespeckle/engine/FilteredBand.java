package org.sparsedespeckle.engine;

import java.util.Optional;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.Job;
import org.sparsedespeckle.engine.bands.MatrixJob;
import org.sparsedespeckle.engine.bands.MatrixKind.Element;
import org.sparsedespeckle.engine.bands.Part;

/**
 * A band that the filter gives.
 *
 * @param index its place among all of a plan's
 * @param product the place of the product that it belongs to
 * @param place its place among its job's bands
 * @param samples what it is before the filter, with its labels
 */
public record FilteredBand(
    int index, int product, Job job, int place, String name, SampleSource samples) {
  public Part origin() {
    return job.origin(place);
  }

  /** Returns what its job is called: the band's own name, or a matrix's, such as {@code T3}. */
  public String title() {
    return job instanceof MatrixJob matrix ? matrix.title() : name;
  }

  /** Returns its place in a matrix, if it has one. */
  public Optional<Element> element() {
    return job instanceof MatrixJob matrix
        ? Optional.of(matrix.kind().elements().get(place))
        : Optional.empty();
  }

  /** Returns whether it is a power, rather than a cross term. */
  public boolean isPower() {
    return element().map(Element::isDiagonal).orElse(true);
  }

  /** Returns whether it is computed from complex samples, and so no stored band's quantity. */
  public boolean isFormed() {
    return job instanceof MatrixJob matrix ? matrix.formed() : ((BandJob) job).isComplex();
  }

  /** Returns SNAP's unit for a formed band or for an element. */
  public String formedUnit() {
    return element().map(Element::unit).orElse(Unit.INTENSITY.toString());
  }
}
