package org.sparsedespeckle.core.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Joins the estimated signatures and span into matrices whose elements have the measured local
 * means, and puts the point targets back.
 *
 * <p>With M the local mean of the measurements and S that of the estimates, each estimate X becomes
 * A X A*, for A = 1 + (M - S) / 2S. That keeps it positive definite, and is the same in any basis.
 */
public final class MatrixFinish {
  private static final int CELL = 8;
  private static final Blur NEAR = Blur.gaussian(1.5);

  /** In the cells of the grid that the speckle is filtered on. */
  public static final int HALO = CELL * (NEAR.radius() + 2);

  /** Bright pixels lost the signature that is missing, and take it back: at most so many shares. */
  private static final float MOST_SHARES = 2;

  /**
   * Clutter under this share of a target fades out, so that a reflector stays as it was measured.
   */
  private static final float FAINT_CLUTTER = 0.03f;

  private final int size;
  private final Grid cells;
  private final List<Plane> elements;
  private final List<Plane> signatures;

  /** For each cell: S, the real and imaginary part of each entry of A - 1, and a typical span. */
  private final List<Plane> clutter = new ArrayList<>();

  private final List<Plane> corrections = new ArrayList<>();
  private final Plane levels;

  /**
   * Takes the local means around a region.
   *
   * @param signatures the estimated matrices at any scale, which are overwritten
   * @param span covers the image within the halo of the region, with NaN for no-data and targets
   */
  public MatrixFinish(
      List<Plane> elements, List<Plane> signatures, Plane span, Region region, Grid grid) {
    this.elements = elements;
    this.signatures = signatures;
    size = MatrixRow.sizeOf(elements);
    cells = grid.times(CELL);
    Region coarse = cells.cells(region).grow(1);
    Plane squares = span.copy(span.region());
    scaleSignatures(span, squares);
    List<Plane> measured = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      measured.add(localMean(elements.get(i), span, coarse));
      clutter.add(localMean(signatures.get(i), span, coarse));
    }
    levels = localMean(squares, span, coarse);
    IntStream.range(0, 2 * size * size).forEach(i -> corrections.add(new Plane(coarse)));
    for (int y = levels.top(); y < levels.bottom(); y++) {
      solve(measured, y);
    }
  }

  private void scaleSignatures(Plane span, Plane squares) {
    MatrixRow matrices = new MatrixRow(size, span.width());
    MatrixRow scratch = new MatrixRow(size, span.width());
    for (int y = span.top(); y < span.bottom(); y++) {
      PositiveDefinite.repair(matrices.read(signatures, span.left(), y), scratch);
      float[][] rows = matrices.multiply(span.row(y)).elements();
      for (int i = 0; i < rows.length; i++) {
        Plane plane = signatures.get(i);
        System.arraycopy(rows[i], 0, plane.row(y), span.left() - plane.left(), span.width());
      }
      Rows.multiply(squares.row(y), span.row(y));
    }
  }

  private Plane localMean(Plane plane, Plane mask, Region coarse) {
    Plane own = plane.copy(mask.region());
    for (int y = own.top(); y < own.bottom(); y++) {
      Rows.mask(own.row(y), mask.row(y));
    }
    return NEAR.apply(cells.average(own).copy(coarse.grow(NEAR.radius())), coarse);
  }

  private void solve(List<Plane> measured, int y) {
    MatrixRow mean = new MatrixRow(size, levels.width()).read(clutter, levels.left(), y);
    MatrixRow missing = new MatrixRow(size, levels.width()).read(measured, levels.left(), y);
    Rows.divide(levels.row(y), mean.trace());
    missing.normalise().add(-1, mean.normalise());
    mean.addDiagonal(mean.constant(Projections.FAINTEST / 10)).invert();
    MatrixRow step = new MatrixRow(size, levels.width()).setProduct(missing, mean, false);
    // The step is a first order's, so a large one is shortened.
    float[] lengths = step.traceWith(step);
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = 0.5f / (float) Math.sqrt(1 + Math.abs(lengths[i]));
    }
    step.multiply(lengths);
    for (int i = 0; i < corrections.size(); i++) {
      Rows.scale(corrections.get(i).row(y), 1, entry(step, i));
      Rows.clearGaps(corrections.get(i).row(y));
    }
    Rows.clearGaps(levels.row(y));
    clutter.forEach(plane -> Rows.clearGaps(plane.row(y)));
  }

  private float[] entry(MatrixRow matrices, int index) {
    int row = index / 2 / size;
    int column = index / 2 % size;
    return index % 2 == 0 ? matrices.real(row, column) : matrices.imaginary(row, column);
  }

  /**
   * Returns the elements on the region, with NaN for no-data.
   *
   * @param span the final one on that region, with NaN for no-data and targets
   */
  public List<Plane> matrices(Plane span) {
    List<Plane> result = elements.stream().map(element -> new Plane(span.region())).toList();
    MatrixRow matrices = new MatrixRow(size, span.width());
    MatrixRow factor = new MatrixRow(size, span.width());
    MatrixRow scratch = new MatrixRow(size, span.width());
    float[] shares = new float[span.width()];
    for (int y = span.top(); y < span.bottom(); y++) {
      for (int i = 0; i < corrections.size(); i++) {
        cells.interpolate(corrections.get(i), span.left(), y, entry(factor, i));
      }
      cells.interpolate(levels, span.left(), y, shares);
      for (int i = 0; i < shares.length; i++) {
        shares[i] = Math.min(span.row(y)[i] / shares[i], MOST_SHARES);
      }
      factor.multiply(shares).addDiagonal(factor.constant(1));
      scratch.setProduct(factor, matrices.read(signatures, span.left(), y), false);
      matrices.setProduct(scratch, factor, true);
      float[] spans = span.row(y).clone();
      if (Rows.hasNaN(spans)) {
        putTargets(matrices, spans, factor.read(elements, span.left(), y), scratch, span.left(), y);
      }
      PositiveDefinite.repair(matrices.mirror(), scratch);
      float[][] rows = matrices.multiply(spans).elements();
      for (int i = 0; i < rows.length; i++) {
        Rows.scale(result.get(i).row(y), 1, rows[i]);
      }
    }
    return result;
  }

  /**
   * A target keeps its span and its matrix. Only the share of the clutter under it is replaced by
   * the clutter's mean, since the matrix of one look is singular.
   */
  private void putTargets(
      MatrixRow matrices, float[] spans, MatrixRow measured, MatrixRow around, int left, int y) {
    float[][] means = around.elements();
    for (int i = 0; i < means.length; i++) {
      cells.interpolate(clutter.get(i), left, y, means[i]);
    }
    float[] own = measured.trace();
    float[] under = around.trace();
    float[][] samples = measured.elements();
    float[][] rows = matrices.elements();
    for (int x = 0; x < spans.length; x++) {
      if (Float.isNaN(spans[x]) && own[x] > 0) {
        spans[x] = own[x];
        float share = Math.min(under[x] / own[x], 0.5f);
        share *= Math.min(share / FAINT_CLUTTER, 1);
        float gain = under[x] > 0 ? share * own[x] / under[x] : 0;
        for (int i = 0; i < rows.length; i++) {
          rows[i][x] = (1 - share) * samples[i][x] + gain * means[i][x];
        }
      }
    }
  }
}
