package org.sparsedespeckle.core.internal.joint;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Extremes;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.Regime;

/**
 * The mean of a family's bands, with their common structure and the sum of their looks.
 *
 * <p>It is the geometric mean of their estimates times the mean of their ratio images, so an edge
 * that one band alone has leaves no trace in the ratio. How much the ratio images differ says how
 * far their speckle is independent, which changes from field to field in a coherent series.
 */
public final class Mix {
  private static final Blur AROUND = Blur.gaussian(1.1);

  /** How many cells of the regime's grid around a pixel can affect its looks. */
  public static final int REACH = (AROUND.reach() + 2) * LooksMap.CELL - 1;

  /** The planes that a mix holds. */
  public static final int PLANES = 7;

  /** What chance takes off the local variance between two bands, at about its worst. */
  private static final float CHANCE = 0.45f;

  private final Family family;
  private final Plane weights;
  private final Plane levels;
  private final Plane ratios;
  private final Plane roots;
  private final Plane squares;

  /** The variance of the mean if all speckle were the same, and if it were all independent. */
  private final Plane coherent;

  private final Plane independent;

  /** Starts an empty mix on a region. */
  public Mix(Family family, Region region) {
    this.family = family;
    weights = new Plane(region);
    levels = new Plane(region);
    ratios = new Plane(region);
    roots = new Plane(region);
    squares = new Plane(region);
    coherent = new Plane(region);
    independent = new Plane(region);
  }

  /** Adds a member's intensity and its log estimate, which lacks its targets. */
  public void add(Family.Vote vote, Plane intensity, Plane estimate) {
    float[][] lines = new float[4][weights.width()];
    for (int y = weights.top(); y < weights.bottom(); y++) {
      intensity.read(weights.left(), y, lines[0]);
      estimate.read(weights.left(), y, lines[1]);
      split(lines[0], lines[1], lines[2], vote.level());
      float weight = vote.weight();
      Rows.add(weights.row(y), weight, lines[2]);
      Rows.add(coherent.row(y), weight * vote.variance(), lines[2]);
      Rows.add(independent.row(y), weight * weight * vote.variance(), lines[2]);
      Rows.add(levels.row(y), weight, lines[1]);
      System.arraycopy(lines[0], 0, lines[3], 0, lines[3].length);
      for (Plane power : List.of(roots, squares, ratios)) {
        Rows.add(power.row(y), weight, lines[3]);
        Rows.multiply(lines[3], lines[0]);
      }
    }
  }

  /** Leaves the ratio's cube root, the relative level and 1, or three zeros for a missing pixel. */
  private static void split(float[] samples, float[] logs, float[] present, float level) {
    for (int i = 0; i < samples.length; i++) {
      boolean has = !Float.isNaN(logs[i]);
      samples[i] =
          has && samples[i] > 0
              ? FastMath.exp((FastMath.log(samples[i]) - logs[i]) * (float) Regime.POWER)
              : 0;
      logs[i] = has ? logs[i] - level : 0;
      present[i] = has ? 1 : 0;
    }
  }

  /**
   * A finished mix, in the cells of a grid.
   *
   * @param expected what the bands' estimates alone make of the intensity
   * @param looks its looks over those of the family's mean, in the cells of a {@link LooksMap}
   * @param trust from 0 to 1, how far its speckle is the mean of independent ones, in the same
   *     cells
   */
  public record Result(Plane intensity, Plane expected, Plane looks, Plane trust) {}

  /** Returns the mix, after which no band can be added. */
  public Result finish(Grid grid) {
    for (int y = weights.top(); y < weights.bottom(); y++) {
      for (Plane sum :
          List.of(levels, ratios, roots, squares, coherent, independent, independent)) {
        Rows.divide(sum.row(y), weights.row(y));
      }
      FastMath.exp(levels.row(y));
      Rows.multiply(ratios.row(y), levels.row(y));
      Rows.multiply(roots.row(y), roots.row(y));
      Rows.add(squares.row(y), -1, roots.row(y));
    }
    Grid cells = grid.times(LooksMap.CELL);
    Plane most = cells.average(coherent);
    Plane least = cells.average(independent);
    Plane trust = independence(cells.average(squares), cells.average(roots), most, least);
    Plane looks = new Plane(trust.region());
    for (int y = trust.top(); y < trust.bottom(); y++) {
      judge(trust.row(y), most.row(y), least.row(y), looks.row(y));
    }
    return new Result(grid.average(ratios), grid.average(levels), looks, trust);
  }

  /** Returns the least that the bands vary nearby, over what independent speckle would. */
  private static Plane independence(Plane between, Plane squaredMeans, Plane most, Plane least) {
    Region all = between.region();
    Plane expected = most.copy(all);
    for (int y = expected.top(); y < expected.bottom(); y++) {
      Rows.add(expected.row(y), -1, least.row(y));
      Rows.multiply(expected.row(y), squaredMeans.row(y));
    }
    Plane shares = AROUND.apply(between, all.grow(1));
    expected = AROUND.apply(expected, all.grow(1));
    for (int y = shares.top(); y < shares.bottom(); y++) {
      Rows.divide(shares.row(y), expected.row(y));
    }
    return Extremes.LEAST.of(shares, all, 1, 1, Rows::clearGaps);
  }

  /** Turns a row of independence into trust, and finds the looks. */
  private void judge(float[] shares, float[] most, float[] least, float[] looks) {
    for (int i = 0; i < shares.length; i++) {
      float others = most[i] / least[i] - 1;
      if (others > 1e-3f) {
        float share =
            Math.max(0, Math.min(shares[i] * (1 + CHANCE / (float) Math.sqrt(others)), 1));
        // A part of a mosaic may be rougher than the band's main regime.
        float variance = (most[i] - share * (most[i] - least[i])) * Math.max(shares[i], 1);
        looks[i] = Math.min(family.variance() / variance, 1);
        shares[i] = Math.max(2 * share - 1, 0);
      } else {
        looks[i] = others > -1 ? Math.min(family.variance() / most[i], 1) : 1;
        shares[i] = 0;
      }
    }
  }
}
