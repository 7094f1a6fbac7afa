package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/**
 * The variogram of flat blocks as speckle plus scene: sill (1 - r(h)) + slope |h|.
 *
 * <p>The correlation is r(h) = exp(-q(h)^(p / 2)), with q an ellipse of any direction. A radar's
 * own response gives a p of 2, and nearest-neighbour resampling less. Steps h count lattice points.
 */
final class Variogram {
  /** The ellipse's log width and log height, its tilt, and p. */
  private static final double[] LOWEST = {-1.2, -1.2, -0.97, 1.3};

  private static final double[] HIGHEST = {1.8, 1.8, 0.97, 2};
  private static final int FARTHEST = 6;
  private static final int HALVINGS = 5;

  /** Keeps the tilt at 0 where the speckle is too nearly white to show one. */
  private static final double TILT_COST = 1e-4;

  /** Texture alone gives neighbours a correlation up to about this. */
  private static final double NEGLIGIBLE = 0.07;

  /** The exponent at which the correlation is cut off: it is then half a per cent. */
  private static final double CUT = 5.3;

  private static final int LONGEST_REACH = 48;

  private record Lag(int dx, int dy, double length, double value) {}

  /** The best sill and slope for a shape, and the weighted squared error that they leave. */
  private record Levels(double sill, double slope, double error) {}

  private final List<Lag> lags = new ArrayList<>();
  private final double[] shape = {-0.2, -0.2, 0, 2};
  private final Levels levels;

  /** Measures and fits the variogram of blocks that are not constant. */
  Variogram(List<Block> blocks) {
    for (int dy = 0; dy <= FARTHEST; dy++) {
      for (int dx = dy == 0 ? 1 : -FARTHEST; dx <= FARTHEST; dx++) {
        int square = dx * dx + dy * dy;
        if (square <= 10 || dx * dy == 0 || (Math.abs(dx) == dy && dy <= 4)) {
          double value = Block.variogram(blocks, dx, dy);
          if (value > 0) {
            lags.add(new Lag(dx, dy, Math.sqrt(square), value));
          }
        }
      }
    }
    levels = search();
  }

  /** Returns the speckle's relative variance. */
  double sill() {
    return levels.sill();
  }

  /** Returns what the scene adds to the variogram with each step. */
  double slope() {
    return levels.slope();
  }

  /** Returns the correlation between pixels, for blocks that were taken on a lattice. */
  Correlation correlation(Grid lattice) {
    double across = lattice.across();
    double down = lattice.down();
    double extent = StrictMath.pow(CUT, 1 / shape[3]) / Math.sqrt(1 - shape[2] * shape[2]);
    Correlation fitted =
        Correlation.of(
            (int) Math.min(extent * across * StrictMath.exp(shape[0]), LONGEST_REACH),
            (int) Math.min(extent * down * StrictMath.exp(shape[1]), LONGEST_REACH),
            (dx, dy) -> correlation(dx / across, dy / down));
    return Math.max(fitted.at(1, 0), fitted.at(0, 1)) < NEGLIGIBLE ? Correlation.WHITE : fitted;
  }

  private double correlation(double dx, double dy) {
    double u = dx * StrictMath.exp(-shape[0]);
    double v = dy * StrictMath.exp(-shape[1]);
    return StrictMath.exp(-StrictMath.pow(u * u + v * v + 2 * shape[2] * u * v, shape[3] / 2));
  }

  /** Moves one parameter at a time while that helps, in ever smaller steps. */
  private Levels search() {
    Levels best = solve();
    double step = 0.32;
    for (int halving = 0; halving < HALVINGS; step /= 2, halving++) {
      for (boolean moved = true; moved; ) {
        moved = false;
        for (int move = 0; move < 2 * shape.length; move++) {
          int i = move / 2;
          double before = shape[i];
          double wanted = before + (move % 2 == 0 ? step : -step);
          shape[i] = Math.max(LOWEST[i], Math.min(wanted, HIGHEST[i]));
          Levels tried = shape[i] == before ? best : solve();
          if (tried.error() < best.error()) {
            best = tried;
            moved = true;
          } else {
            shape[i] = before;
          }
        }
      }
    }
    return best;
  }

  /** Solves for sill and slope, neither negative, by least relative squares. Short steps lead. */
  private Levels solve() {
    double aa = 0;
    double ab = 0;
    double bb = 0;
    double a1 = 0;
    double b1 = 0;
    double total = 0;
    for (Lag lag : lags) {
      double a = (1 - correlation(lag.dx(), lag.dy())) / lag.value();
      double b = lag.length() / lag.value();
      double weight = 1 / lag.length();
      aa += weight * a * a;
      ab += weight * a * b;
      bb += weight * b * b;
      a1 += weight * a;
      b1 += weight * b;
      total += weight;
    }
    double determinant = aa * bb - ab * ab;
    double slope = determinant > 1e-9 * aa * bb ? (aa * b1 - ab * a1) / determinant : 0;
    slope = Math.max(0, Math.min(slope, b1 / bb));
    double sill = Math.max((a1 - slope * ab) / aa, 0);
    double error = total - 2 * (sill * a1 + slope * b1) + sill * sill * aa + 2 * sill * slope * ab;
    return new Levels(sill, slope, error + slope * slope * bb + TILT_COST * shape[2] * shape[2]);
  }
}
