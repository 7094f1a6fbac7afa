package org.sparsedespeckle.core.internal.matrix;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/** The polarimetric whitening filter: the span with the looks of all channels together. */
public final class Whitening {
  private Whitening() {}

  /**
   * Returns on a region what each measured matrix says of its span.
   *
   * @param signatures an estimate of the matrices at any scale
   */
  public static Plane span(List<Plane> elements, List<Plane> signatures, Region region) {
    int size = MatrixRow.sizeOf(elements);
    MatrixRow signature = new MatrixRow(size, region.width());
    MatrixRow inverse = new MatrixRow(size, region.width());
    MatrixRow measured = new MatrixRow(size, region.width());
    Plane span = new Plane(region);
    for (int y = span.top(); y < span.bottom(); y++) {
      PositiveDefinite.repair(signature.read(signatures, region.x(), y), inverse);
      inverse.set(signature).addDiagonal(inverse.constant(Projections.FAINTEST)).invert();
      Rows.scale(span.row(y), 1, inverse.traceWith(measured.read(elements, region.x(), y)));
      Rows.divide(span.row(y), inverse.traceWith(signature));
    }
    return span;
  }
}
