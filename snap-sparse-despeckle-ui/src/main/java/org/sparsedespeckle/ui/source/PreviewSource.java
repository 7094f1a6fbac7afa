package org.sparsedespeckle.ui.source;

import java.util.List;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.MatrixKind;

/**
 * The source product, as far as the panel needs it. Only {@link #open} and the samples are slow.
 */
public interface PreviewSource {
  /** What the user has asked for. With no bands named, the operator chooses. */
  record Order(List<String> bands, Settings settings, boolean ratio) {}

  /**
   * The bands that a run filters: their names in the result, and what the filter is given.
   *
   * @param matrices if not empty, the kind of matrix that each name stands for. The samples are
   *     then the elements of one matrix after the other.
   */
  record Work(
      List<String> names,
      List<? extends SampleSource> samples,
      Settings settings,
      List<MatrixKind> matrices) {
    /** Returns the elements of one of the matrices. */
    public List<? extends SampleSource> elements(int matrix) {
      int from = matrices.stream().limit(matrix).mapToInt(kind -> kind.elements().size()).sum();
      return samples.subList(from, from + matrices.get(matrix).elements().size());
    }

    /** Returns the extent that the bands share. */
    public Region image() {
      return new Region(0, 0, samples.get(0).width(), samples.get(0).height());
    }
  }

  /** How a run divides its work. */
  record Schedule(int tileSize, int threads) {}

  List<String> bandNames();

  /**
   * Returns what a run filters, as far as that is known without reading a pixel.
   *
   * @throws BadInputException if the run would refuse the product or the bands
   */
  Work plan(Order order);

  /**
   * Makes the pixels readable, and returns what a run filters. It differs from the plan where only
   * the samples show that bands are i and q, or a matrix. It is never called on the event thread.
   */
  Work open(Order order);

  boolean isClosed();

  /** Returns whether reading pixels sets other operators to work. */
  boolean isComputed();

  Schedule schedule();
}
