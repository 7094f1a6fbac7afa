package org.sparsedespeckle.core.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Chooses a scene's {@link Projections}: the eigenvectors of its mean matrix, whitened, and mixes
 * of each two. Nothing in that depends on the basis, so a covariance and a coherency matrix get the
 * same intensities.
 */
final class ProjectionFit {

  /** The share of all channels that is added to each, lest noise removal leave it negative. */
  private static final float COMMON = 0.02f;

  /** So many squarings part the two greatest eigenvalues as far as floats can. */
  private static final int SQUARINGS = 32;

  private final int size;

  /** For each intensity, the factor of each element. */
  private final List<float[]> factors = new ArrayList<>();

  private final float[] spanFactors;
  private final double rank;

  /** Fits the antennas to some windows, each of which is a list of the elements. */
  ProjectionFit(List<List<Plane>> windows) {
    size = MatrixRow.sizeOf(windows.get(0));
    MatrixRow identity = single().addDiagonal(new float[] {1});
    spanFactors = factorsOf(identity);
    MatrixRow mean = mean(windows, identity, false);
    List<MatrixRow> axes = projectors(mean, identity);
    MatrixRow moment = mean(windows, axes.get(0), true);
    List<MatrixRow> vectors = new ArrayList<>();
    MatrixRow all = single();
    double filled = 0;
    for (MatrixRow axis : axes) {
      float power = Math.max(axis.traceWith(mean)[0], 0);
      filled += power / (power + Projections.FAINTEST);
      MatrixRow vector = vectors.isEmpty() ? axes.get(0) : inPhase(axis, moment, axes.get(0));
      vectors.add(single().add(1 / (float) Math.sqrt(power + Projections.FAINTEST), vector));
      all.add(COMMON / size / (power + Projections.FAINTEST), axis);
    }
    rank = Math.max(filled, 1);
    vectors.forEach(vector -> add(vector, all));
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        add(mixed(vectors.get(i), vectors.get(j), 1), all);
        add(mixed(vectors.get(i), vectors.get(j), -1), all);
      }
    }
  }

  Projections projections() {
    return new Projections(factors, spanFactors, rank);
  }

  private MatrixRow single() {
    return new MatrixRow(size, 1);
  }

  /** Returns the mean of the pixels' matrices at a trace of 1, or weighted by a share of that. */
  private MatrixRow mean(List<List<Plane>> windows, MatrixRow part, boolean squared) {
    float[] partFactors = factorsOf(part);
    double[] sums = new double[size * size];
    double count = Float.MIN_NORMAL;
    for (List<Plane> window : windows) {
      Region region = window.get(0).region();
      Plane spans = Projections.project(window, spanFactors, region);
      Plane parts = Projections.project(window, partFactors, region);
      for (int y = spans.top(); y < spans.bottom(); y++) {
        for (int x = spans.left(); x < spans.right(); x++) {
          float span = spans.get(x, y);
          float share = parts.get(x, y) / span;
          if (span > 0 && isBounded(window, x, y, span)) {
            count++;
            for (int i = 0; i < sums.length; i++) {
              sums[i] += window.get(i).get(x, y) / span * (squared ? share * share : 1);
            }
          }
        }
      }
    }
    MatrixRow mean = single();
    for (int i = 0; i < sums.length; i++) {
      mean.elements()[i][0] = (float) (sums[i] / count);
    }
    return mean.mirror();
  }

  /** No element of a true matrix exceeds its trace. Noise removal can leave a trace of nearly 0. */
  private static boolean isBounded(List<Plane> window, int x, int y, float span) {
    for (Plane element : window) {
      if (Math.abs(element.get(x, y)) > 2 * span) {
        return false;
      }
    }
    return true;
  }

  /** Returns the projectors on the eigenvectors, strongest first, by the power method. */
  private List<MatrixRow> projectors(MatrixRow mean, MatrixRow identity) {
    List<MatrixRow> projectors = new ArrayList<>();
    MatrixRow rest = single().set(identity);
    for (int i = 0; i < size; i++) {
      MatrixRow lifted = single().set(mean).add(Projections.FAINTEST, identity);
      MatrixRow power = product(product(rest, lifted), rest);
      for (int step = 0; step < SQUARINGS; step++) {
        power = single().setProduct(power, power, true).normalise();
      }
      projectors.add(onGreatestColumn(power));
      rest.add(-1, projectors.get(i));
    }
    return projectors;
  }

  /** Equal eigenvalues leave a projector on a plane, in which any direction will do. */
  private MatrixRow onGreatestColumn(MatrixRow projector) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      best = projector.real(i, i)[0] > projector.real(best, best)[0] ? i : best;
    }
    MatrixRow choice = single();
    choice.real(best, best)[0] = 1;
    return product(product(projector, choice), projector).normalise();
  }

  /**
   * Returns an eigenvector times the adjoint of the strongest one, which has a phase whatever the
   * basis: that of the scene's moment between the two.
   */
  private MatrixRow inPhase(MatrixRow axis, MatrixRow moment, MatrixRow strongest) {
    // Channels that are exactly uncorrelated have no moment, and any phase will do.
    MatrixRow nudged = single().set(moment);
    for (int i = 0; i < size * size; i++) {
      nudged.real(i / size, i % size)[0] += 1e-9f * (1 + i);
    }
    MatrixRow vector = product(product(axis, nudged), strongest);
    float length = (float) Math.sqrt(single().setProduct(vector, vector, true).trace()[0]);
    return single().add(1 / Math.max(length, Float.MIN_NORMAL), vector);
  }

  /** Returns the sum of two vectors, the second turned by a third of a circle either way. */
  private MatrixRow mixed(MatrixRow first, MatrixRow second, int way) {
    MatrixRow turn = single();
    for (int i = 0; i < size; i++) {
      turn.real(i, i)[0] = -0.5f;
      turn.imaginary(i, i)[0] = way * (float) Math.sqrt(0.75);
    }
    return product(turn, second).add(1, first);
  }

  private MatrixRow product(MatrixRow left, MatrixRow right) {
    return single().setProduct(left, right, false);
  }

  private void add(MatrixRow vector, MatrixRow common) {
    factors.add(factorsOf(single().setProduct(vector, vector, true).add(1, common)));
  }

  /** Returns the factors that give the trace of a product with a Hermitian matrix. */
  private float[] factorsOf(MatrixRow hermitian) {
    float[] found = new float[size * size];
    for (int i = 0; i < found.length; i++) {
      MatrixRow unit = single();
      unit.elements()[i][0] = 1;
      found[i] = hermitian.traceWith(unit.mirror())[0];
    }
    return found;
  }
}
