package org.sparsedespeckle.core.internal.matrix;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.averaging.NeighbourRows;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Averages all elements of a matrix with one set of weights, among neighbours that are alike in
 * some filtered intensities. No element leaks into another, and a sum of matrices with positive
 * weights is again a covariance. Thread-safe.
 */
public final class MatrixAverage {
  /**
   * A pass takes the neighbours within some arms' length of a pixel.
   *
   * @param step their distance in pixels
   * @param tolerance the typical step in log intensity, at one look, that it averages over
   */
  private record Pass(Grid arms, Grid step, float tolerance) {}

  /** The share of a step common to all intensities that counts: texture changes no signature. */
  private static final float COMMON = 0.5f;

  /**
   * Matrices are divided by this power of their level first. At 1 all would count alike, and a
   * town's entropy would rise; at 0 the bright side of an edge would lend the dark its signature.
   */
  private static final float LEVELLING = 0.4f;

  private final List<Pass> passes;
  private final double looks;
  private final int halo;

  /** Prepares for speckle that is filtered on a grid, and has so many looks in each cell. */
  public MatrixAverage(Grid grid, double looks) {
    this.looks = looks;
    passes =
        List.of(
            new Pass(grid, Grid.PIXELS, 0.42f),
            new Pass(Grid.PAIRS, grid.times(2), 0.27f),
            new Pass(Grid.PAIRS, grid.times(5), 0.14f));
    halo = passes.stream().mapToInt(pass -> pass.arms().longest() * pass.step().longest()).sum();
  }

  /** Returns how many pixels around one can affect it. */
  public int halo() {
    return halo;
  }

  /**
   * Returns the averaged elements on the guides' region, each pixel at a scale of its own. The
   * result holds up to a halo from a cut.
   *
   * @param guides the log of each filtered intensity, which is overwritten. They lack the pixels
   *     that the elements lack.
   */
  public List<Plane> average(List<Plane> elements, List<Plane> guides, Runnable check) {
    Region region = guides.get(0).region();
    List<Plane> means = elements.stream().map(element -> element.copy(region)).toList();
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      level(means, guides, y);
    }
    for (Pass pass : passes) {
      int delay = pass.arms().down() * pass.step().down();
      NeighbourRows.apply(means, delay, y -> averaged(pass, means, guides, y), check);
    }
    float[] line = new float[region.width()];
    for (int y = region.y(); y < region.y() + region.height(); y++) {
      elements.get(0).read(region.x(), y, line);
      for (Plane mean : means) {
        Rows.mask(mean.row(y), line);
      }
    }
    return means;
  }

  private static void level(List<Plane> means, List<Plane> guides, int y) {
    float[] level = new float[guides.get(0).width()];
    guides.forEach(guide -> Rows.add(level, 1f / guides.size(), guide.row(y)));
    for (Plane guide : guides) {
      float[] row = guide.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = Float.isNaN(level[i]) ? NeighbourRows.MISSING : row[i] - (1 - COMMON) * level[i];
      }
    }
    Rows.scale(level, -LEVELLING, level);
    FastMath.exp(level);
    for (Plane mean : means) {
      Rows.multiply(mean.row(y), level);
      Rows.clearGaps(mean.row(y));
    }
  }

  private float[][] averaged(Pass pass, List<Plane> means, List<Plane> guides, int y) {
    Plane first = means.get(0);
    float[][] sums = new float[means.size()][first.width()];
    float[] total = new float[first.width()];
    float[] scale = new float[first.width()];
    float[] weights = new float[first.width()];
    float[] line = new float[first.width()];
    Arrays.fill(total, 1);
    // The more guides agree on a step, the surer it is, so their squares are not simply averaged.
    float squared = pass.tolerance() * pass.tolerance();
    Arrays.fill(scale, 9 * squared * (float) Math.sqrt(guides.size() / looks));
    for (int j = -pass.arms().down(); j <= pass.arms().down(); j++) {
      int other = y + j * pass.step().down();
      for (int i = -pass.arms().across(); i <= pass.arms().across(); i++) {
        if ((i != 0 || j != 0) && other >= first.top() && other < first.bottom()) {
          int dx = i * pass.step().across();
          Arrays.fill(weights, 0);
          for (Plane guide : guides) {
            NeighbourRows.shifted(guide.row(other), dx, line);
            addSquares(weights, line, guide.row(y));
          }
          fall(weights, scale);
          Rows.add(total, 1, weights);
          for (int k = 0; k < sums.length; k++) {
            NeighbourRows.shifted(means.get(k).row(other), dx, line);
            pull(sums[k], weights, line, means.get(k).row(y));
          }
        }
      }
    }
    for (int k = 0; k < sums.length; k++) {
      Rows.divide(sums[k], total);
      Rows.add(sums[k], 1, means.get(k).row(y));
    }
    return sums;
  }

  /** Turns sums of squares into weights by a Student's law. */
  private static void fall(float[] sums, float[] scale) {
    for (int i = 0; i < sums.length; i++) {
      float root = scale[i] / (scale[i] + sums[i] + 1e-6f);
      sums[i] = root * root * (root * root);
    }
  }

  private static void addSquares(float[] sums, float[] others, float[] own) {
    for (int i = 0; i < sums.length; i++) {
      float step = others[i] - own[i];
      sums[i] += step * step;
    }
  }

  private static void pull(float[] sums, float[] weights, float[] others, float[] own) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weights[i] * (others[i] - own[i]);
    }
  }
}
