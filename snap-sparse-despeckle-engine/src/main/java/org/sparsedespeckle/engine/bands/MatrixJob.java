package org.sparsedespeckle.engine.bands;

import java.util.List;

/**
 * One polarimetric matrix to filter.
 *
 * @param names the filtered elements' names, in the order of {@link MatrixKind#elements}
 * @param parts the stored elements in that order, or the i and q of each channel that forms them
 * @param formed whether the parts are channels
 */
public record MatrixJob(MatrixKind kind, List<String> names, List<Part> parts, boolean formed)
    implements Job {
  /** Returns the matrix whose elements are some real bands, in their order. */
  static MatrixJob stored(MatrixKind kind, List<BandInfo> bands) {
    return new MatrixJob(
        kind,
        bands.stream().map(BandInfo::name).toList(),
        bands.stream().map(Part::of).toList(),
        false);
  }

  @Override
  public List<BandInfo> bands() {
    return parts.stream().map(Part::band).distinct().toList();
  }

  /** Returns whether the elements' names say that they are a matrix. */
  public boolean isNamed() {
    return Matrices.isDiagonal(names.get(0));
  }

  @Override
  public Part origin(int place) {
    return parts.get(formed ? 0 : place);
  }

  /** Returns the kind with what tells the matrix from others, such as its date. */
  public String title() {
    String first = names.get(0);
    return kind + (first.matches("(?is)[ct]11.*") ? first.substring(3) : "_" + first);
  }
}
