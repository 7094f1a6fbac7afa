package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.function.Function;
import org.sparsedespeckle.core.SampleSource;

/**
 * One polarimetric matrix to filter.
 *
 * @param names the filtered elements' names, in the order of {@link MatrixKind#elements}
 * @param parts the stored elements in that order, or the i and q of each channel that forms them
 * @param formed whether the parts are channels
 */
public record MatrixJob(MatrixKind kind, List<String> names, List<Part> parts, boolean formed) {
  /** Returns the elements for {@code Despeckler.prepareMatrix}, given each part's samples. */
  public List<SampleSource> elements(Function<Part, SampleSource> samples) {
    List<SampleSource> sources = parts.stream().map(samples).toList();
    return formed ? new FormedMatrix(kind, sources).elements() : sources;
  }

  /** Returns the bands that the matrix takes the place of. */
  public List<BandInfo> bands() {
    return parts.stream().map(Part::band).distinct().toList();
  }
}
