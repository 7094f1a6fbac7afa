package org.sparsedespeckle.core.internal.joint;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * How far each band may take the structure of the others, from place to place: not where it is
 * flooded and they are not, or where its edges go the other way. That follows the local correlation
 * of the detail in its own estimate with the detail in theirs. Immutable.
 */
public final class Likeness {
  private static final Blur LEVEL = Blur.gaussian(1.5);
  private static final Blur AROUND = Blur.gaussian(3.3);

  /** How many cells of the regime's grid around a pixel can affect its share. */
  static final int REACH = 2 * (LEVEL.reach() + AROUND.reach() + 2) - 1;

  /**
   * Detail with less than this share of the speckle's variance is none, and flat bands are alike.
   */
  private static final float FLAT = 0.001f;

  /**
   * Nor does a band's detail count if it has less than this share of the variance of the others'.
   */
  private static final float FAR_WEAKER = 0.08f;

  /** The correlations up to which a band takes nothing, and from which it takes all. */
  private static final float UNLIKE = 0.15f;

  private static final float ALIKE = 0.37f;

  private final Grid cells;
  private final List<Plane> shares = new ArrayList<>();

  /** Compares the log estimates of a family's members, which cover one region. */
  public Likeness(Family family, Grid grid, List<Plane> logs) {
    cells = grid.times(2);
    Region all = cells.cells(logs.get(0).region());
    List<Plane> details = logs.stream().map(this::detail).toList();
    Plane sums = new Plane(all);
    Plane totals = new Plane(all);
    for (int member = 0; member < logs.size(); member++) {
      for (int y = sums.top(); y < sums.bottom(); y++) {
        add(
            details.get(member).row(y),
            family.votes().get(member).weight(),
            sums.row(y),
            totals.row(y));
      }
    }
    for (int member = 0; member < logs.size(); member++) {
      shares.add(share(family.votes().get(member), details.get(member), sums, totals));
    }
  }

  private Plane detail(Plane log) {
    Plane means = cells.average(log);
    Plane level = LEVEL.apply(means, means.region());
    for (int y = means.top(); y < means.bottom(); y++) {
      Rows.add(means.row(y), -1, level.row(y));
    }
    return means;
  }

  private static void add(float[] details, float weight, float[] sums, float[] totals) {
    for (int i = 0; i < details.length; i++) {
      if (!Float.isNaN(details[i])) {
        sums[i] += weight * details[i];
        totals[i] += weight;
      }
    }
  }

  private static Plane share(Family.Vote vote, Plane own, Plane sums, Plane totals) {
    Plane others = sums.copy(sums.region());
    Plane products = own.copy(own.region());
    for (int y = others.top(); y < others.bottom(); y++) {
      leaveOut(others.row(y), totals.row(y), own.row(y), vote.weight());
      Rows.multiply(products.row(y), others.row(y));
    }
    Region wide = own.region().grow(1);
    Plane shares = AROUND.apply(products, wide);
    Plane first = AROUND.apply(own, wide, row -> Rows.multiply(row, row));
    Plane second = AROUND.apply(others, wide, row -> Rows.multiply(row, row));
    for (int y = shares.top(); y < shares.bottom(); y++) {
      correlate(shares.row(y), first.row(y), second.row(y), FLAT * 9 * vote.variance());
    }
    return shares;
  }

  private static void leaveOut(float[] sums, float[] totals, float[] own, float weight) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (sums[i] - weight * own[i]) / (totals[i] - weight + 1e-6f);
    }
  }

  private static void correlate(float[] products, float[] first, float[] second, float flat) {
    for (int i = 0; i < products.length; i++) {
      float correlation =
          (products[i] + flat)
              / (float) Math.sqrt((first[i] + flat + FAR_WEAKER * second[i]) * (second[i] + flat));
      products[i] =
          correlation > UNLIKE ? Math.min((correlation - UNLIKE) / (ALIKE - UNLIKE), 1) : 0;
    }
  }

  /** Fills a line of pixels with a member's share, from 0 to 1. */
  public void read(int member, int x, int y, float[] line) {
    cells.interpolate(shares.get(member), x, y, line);
  }
}
