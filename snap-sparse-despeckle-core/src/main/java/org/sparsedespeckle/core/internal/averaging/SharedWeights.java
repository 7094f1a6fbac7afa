package org.sparsedespeckle.core.internal.averaging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.internal.averaging.Window.Neighbour;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Averages each band over the neighbours that are like a pixel, both in that band and in all bands
 * together. So a band borrows where an edge is, and what one band alone has is an edge to that band
 * however many others lack it. Not thread-safe.
 *
 * <p>Neighbours are compared in guides: log estimates, with {@link NeighbourRows#MISSING} for their
 * gaps. The loops have no branches, so that the JIT vectorises them: x + |x| is either 0 or 2 x.
 */
final class SharedWeights {
  /** The rows that it holds for each band, besides the results that wait to be written. */
  static final int ROWS = 4;

  /** A step of this size is one into a gap. */
  private static final float GAP = NeighbourRows.MISSING / 10;

  /** The fourth root of a weight is less by this, so that a gap or a far level weighs nothing. */
  private static final float NEGLIGIBLE = 1e-3f;

  private final List<Plane> guides;
  private final List<Tolerances> tolerances;
  private final Grid grid;
  private final float[][] steps;
  private final float[][] taken;
  private final float[][] offered;
  private final float[][] sizes;
  private final float[] common;
  private final float[] distance;
  private final float[] line;

  /** Prepares for guides that cover one region. */
  SharedWeights(List<Plane> guides, List<Tolerances> tolerances, Grid grid) {
    this.guides = guides;
    this.tolerances = tolerances;
    this.grid = grid;
    steps = rows();
    taken = rows();
    offered = rows();
    sizes = rows();
    common = new float[guides.get(0).width()];
    distance = new float[common.length];
    line = new float[common.length];
  }

  private float[][] rows() {
    float[][] rows = new float[guides.size()][];
    Arrays.setAll(rows, band -> new float[guides.get(0).width()]);
    return rows;
  }

  /**
   * Returns a row of each band's weighted means. They hold up to the window's radius from a cut.
   *
   * @param values are finite, cover the guides' region, and may be the guides themselves
   * @param trust multiplies the fourth root of each neighbour's weight
   */
  float[][] means(List<Plane> values, Window window, Optional<Plane> trust, int y) {
    float[][] sums = rows();
    for (int band = 0; band < sums.length; band++) {
      Arrays.fill(taken[band], Float.MIN_NORMAL);
      Arrays.fill(offered[band], Float.MIN_NORMAL);
      Arrays.fill(sizes[band], 0);
    }
    for (Neighbour neighbour : window.neighbours()) {
      int other = y + neighbour.dy() * grid.down();
      int dx = neighbour.dx() * grid.across();
      if (other >= guides.get(0).top() && other < guides.get(0).bottom()) {
        compare(y, other, dx);
        if (trust.isPresent()) {
          NeighbourRows.shifted(trust.get().row(other), dx, line);
          Rows.divide(distance, line);
        }
        for (int band = 0; band < sums.length; band++) {
          addPresent(offered[band], sizes[band], neighbour.taper(), steps[band]);
          weigh(steps[band], tolerances.get(band).own(), distance, neighbour.taper());
          NeighbourRows.shifted(values.get(band).row(other), dx, line);
          accumulate(sums[band], taken[band], steps[band], line);
        }
      }
    }
    for (int band = 0; band < sums.length; band++) {
      Rows.divide(sums[band], taken[band]);
    }
    return sums;
  }

  /** Returns the share of the window that a band's last row of means took, from 0 to 1. */
  float[] shareTaken(int band) {
    System.arraycopy(taken[band], 0, line, 0, line.length);
    Rows.divide(line, offered[band]);
    return line;
  }

  /** Returns the mean size of the steps that a band's last row of means was weighted by. */
  float[] contrast(int band) {
    float[] contrast = sizes[band].clone();
    Rows.divide(contrast, offered[band]);
    return contrast;
  }

  /** Sets each band's steps to a neighbour, and 1 more than their scaled mean square. */
  private void compare(int y, int other, int dx) {
    boolean differences = tolerances.get(0).common() > 0;
    if (differences) {
      Arrays.fill(common, 0);
    }
    for (int band = 0; band < steps.length; band++) {
      NeighbourRows.shifted(guides.get(band).row(other), dx, steps[band]);
      Rows.add(steps[band], -1, guides.get(band).row(y));
      if (differences) {
        addSteps(common, tolerances.get(band).common(), steps[band]);
      }
    }
    Arrays.fill(distance, 1);
    for (int band = 0; band < steps.length; band++) {
      if (differences) {
        Rows.add(steps[band], -1, common);
      }
      addSquares(distance, tolerances.get(band).shared(), steps[band]);
    }
  }

  private static void addPresent(float[] weights, float[] sizes, float factor, float[] steps) {
    for (int i = 0; i < weights.length; i++) {
      float near = 0.5f - Math.abs(steps[i]) * (0.5f / GAP);
      float weight = factor * (near + Math.abs(near));
      weights[i] += weight;
      sizes[i] += weight * Math.abs(steps[i]);
    }
  }

  private static void addSteps(float[] sums, float factor, float[] steps) {
    for (int i = 0; i < sums.length; i++) {
      float near = 0.5f - Math.abs(steps[i]) * (0.5f / GAP);
      sums[i] += factor * steps[i] * (near + Math.abs(near));
    }
  }

  /** Adds the scaled squares of steps, but for those into a gap. */
  static void addSquares(float[] sums, float factor, float[] steps) {
    for (int i = 0; i < sums.length; i++) {
      float near = 0.5f - Math.abs(steps[i]) * (0.5f / GAP);
      sums[i] += factor * steps[i] * steps[i] * (near + Math.abs(near));
    }
  }

  /** Replaces a band's steps by their weights. */
  private static void weigh(float[] steps, float factor, float[] distance, float taper) {
    for (int i = 0; i < steps.length; i++) {
      float root = 0.5f / (distance[i] * (1 + factor * steps[i] * steps[i])) - NEGLIGIBLE / 2;
      root += Math.abs(root);
      steps[i] = root * root * (root * root) * taper;
    }
  }

  private static void accumulate(float[] sums, float[] totals, float[] weights, float[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weights[i] * values[i];
      totals[i] += weights[i];
    }
  }
}
