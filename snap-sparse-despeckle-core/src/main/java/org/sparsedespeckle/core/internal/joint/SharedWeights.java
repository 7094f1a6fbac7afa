package org.sparsedespeckle.core.internal.joint;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Averages the log estimates of a family's bands with one set of weights. A band borrows where an
 * edge is, never its height. Thread-safe.
 *
 * <p>One pass averages the bands themselves, among neighbours that are alike in all of them. The
 * others average only how the bands differ from each other, among neighbours that differ alike, so
 * texture that all share is no obstacle and stays as it is.
 */
public final class SharedWeights {
  /** A pass takes 5 by 5 neighbours, so many cells apart. */
  private record Pass(int stride, float tolerance, boolean differences) {}

  private static final int ARM = 2;

  /**
   * A tolerance is the typical step in log intensity, at one look, that a pass averages over. They
   * were chosen on fields, on real ground and on real series at 30 m, whose needs differ.
   */
  private static final List<Pass> PASSES =
      List.of(
          new Pass(1, 0.85f, true),
          new Pass(2, 0.4f, false),
          new Pass(2, 0.38f, true),
          new Pass(5, 0.28f, true));

  /** A neighbour pulls half as much on a band that differs from it by this, at one look. */
  private static final float OWN = 1.2f;

  /**
   * A band that is unlike the others takes this share of the pass that borrows only their edges.
   */
  private static final float UNLIKE = 0.4f;

  private static final float PER_MISSING = 10 / Sweeps.MISSING;

  private final List<Family.Vote> votes;
  private final Grid grid;

  /** Prepares for a family whose speckle is filtered on a grid. */
  public SharedWeights(Family family, Grid grid) {
    votes = family.votes();
    this.grid = grid;
  }

  /** Returns how many cells around a pixel can affect it. */
  public static int reach() {
    return Likeness.REACH + ARM * PASSES.stream().skip(1).mapToInt(Pass::stride).sum();
  }

  /** Returns a bound on the floats that a run holds for each column of each band. */
  public long floatsPerColumn() {
    return (ARM * PASSES.stream().mapToLong(Pass::stride).max().orElseThrow() + 4) * grid.down();
  }

  /** Averages planes of one region in place. The result holds up to a reach from a cut. */
  public void average(List<Plane> logs, Likeness likeness, Runnable check) {
    logs.forEach(plane -> mark(plane, true));
    for (Pass pass : PASSES) {
      int delay = ARM * pass.stride() * grid.down();
      Sweeps.apply(logs, delay, new Sweep(pass, logs, likeness)::changes, check);
    }
    logs.forEach(plane -> mark(plane, false));
  }

  private static void mark(Plane plane, boolean before) {
    for (int y = plane.top(); y < plane.bottom(); y++) {
      float[] row = plane.row(y);
      for (int i = 0; i < row.length; i++) {
        if (!(row[i] < Sweeps.MISSING / 2)) {
          row[i] = before ? Sweeps.MISSING : Float.NaN;
        }
      }
    }
  }

  /** One pass over the rows. */
  private final class Sweep {
    private final Pass pass;
    private final List<Plane> logs;
    private final Likeness likeness;
    private final int width;

    /** For each band: 1 where it has the pixel, the same for the neighbour too, and the step. */
    private final float[][] present;

    private final float[][] both;
    private final float[][] steps;
    private final float[] total;
    private final float[] common;
    private final float[] weights;

    Sweep(Pass pass, List<Plane> logs, Likeness likeness) {
      this.likeness = likeness;
      this.pass = pass;
      this.logs = logs;
      width = logs.get(0).width();
      present = rows();
      both = rows();
      steps = rows();
      total = new float[width];
      common = new float[width];
      weights = new float[width];
    }

    private float[][] rows() {
      float[][] rows = new float[logs.size()][];
      Arrays.setAll(rows, band -> new float[width]);
      return rows;
    }

    /** Returns how a row of each band is to change. */
    float[][] changes(int y) {
      float[][] changes = rows();
      float[] sum = new float[width];
      Arrays.fill(sum, 1);
      for (int band = 0; band < logs.size(); band++) {
        float[] row = logs.get(band).row(y);
        for (int i = 0; i < width; i++) {
          present[band][i] = row[i] < Sweeps.MISSING / 2 ? 1 : 0;
        }
      }
      for (int j = -ARM; j <= ARM; j++) {
        int other = y + j * pass.stride() * grid.down();
        for (int i = -ARM;
            i <= ARM && other >= logs.get(0).top() && other < logs.get(0).bottom();
            i++) {
          if (i != 0 || j != 0) {
            weigh(y, other, i * pass.stride() * grid.across());
            Rows.add(sum, 1, weights);
            for (int band = 0; band < logs.size(); band++) {
              pull(changes[band], steps[band], weights, sharpness(band) / (OWN * OWN));
            }
          }
        }
      }
      for (int band = 0; band < changes.length; band++) {
        Rows.divide(changes[band], sum);
        likeness.read(band, logs.get(band).left(), y, weights);
        if (!pass.differences()) {
          Rows.scale(weights, 1 - UNLIKE, weights);
          Rows.shift(weights, UNLIKE);
        }
        Rows.multiply(changes[band], weights);
      }
      return changes;
    }

    /** Returns one over the square of what a band's estimate is unsure by, against one look. */
    private float sharpness(int band) {
      return 1 / (3 * (float) Math.sqrt(votes.get(band).variance()));
    }

    /** Sets the steps to a neighbour, and its weights. */
    private void weigh(int y, int other, int dx) {
      Arrays.fill(total, Float.MIN_NORMAL);
      Arrays.fill(common, 0);
      Arrays.fill(weights, 0);
      for (int band = 0; band < logs.size(); band++) {
        Sweeps.shifted(logs.get(band).row(other), dx, steps[band]);
        step(steps[band], logs.get(band).row(y), present[band], both[band]);
        Rows.add(total, votes.get(band).weight(), both[band]);
      }
      if (pass.differences()) {
        for (int band = 0; band < logs.size(); band++) {
          Rows.add(common, votes.get(band).weight(), steps[band]);
        }
        Rows.divide(common, total);
      }
      // Taking off their mean leaves the steps of a few bands less variance.
      float freedom = pass.differences() ? logs.size() / (logs.size() - 1f) : 1;
      for (int band = 0; band < logs.size(); band++) {
        float factor = votes.get(band).weight() * sharpness(band) * freedom;
        addSquares(
            weights,
            factor / (3 * pass.tolerance() * pass.tolerance()),
            steps[band],
            common,
            both[band]);
      }
      Sweeps.fall(weights, total);
    }
  }

  private static void step(float[] others, float[] own, float[] present, float[] both) {
    for (int i = 0; i < others.length; i++) {
      float step = others[i] - own[i];
      float near = present[i] - Math.abs(step) * PER_MISSING;
      both[i] = (near + Math.abs(near)) * 0.5f;
      others[i] = step * both[i];
    }
  }

  /** Takes the common step off a band's, and adds the square of the rest. */
  private static void addSquares(
      float[] sums, float factor, float[] steps, float[] common, float[] both) {
    for (int i = 0; i < sums.length; i++) {
      float step = steps[i] - common[i] * both[i];
      steps[i] = step;
      sums[i] += factor * step * step;
    }
  }

  /** What one band alone has, such as a boat, is no edge to the others. So it guards its own. */
  private static void pull(float[] changes, float[] steps, float[] weights, float perSquare) {
    for (int i = 0; i < changes.length; i++) {
      float square = steps[i] * steps[i] * perSquare;
      changes[i] += weights[i] * steps[i] / (1 + square * square * (square * square));
    }
  }
}
