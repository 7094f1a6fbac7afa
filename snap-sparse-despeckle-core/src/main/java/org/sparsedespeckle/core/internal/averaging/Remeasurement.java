package org.sparsedespeckle.core.internal.averaging;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Gives small fields and changes their contrast back. Thread-safe.
 *
 * <p>The coder finds where such a thing is, and shrinks its contrast. A mean of the measurements
 * over the pixels that have the same estimate has the contrast in full. It is also noisier, so flat
 * ground, where nearly the whole window is alike, keeps the coder's estimate. A mean may also rest
 * on a few samples, such as the very one that made a false speck in the estimate. So it moves the
 * estimate no further than shrinking can explain.
 */
public final class Remeasurement {
  /** Fills the gaps in the wide window's lattice, so that every sample counts for far less work. */
  private static final Window NEAR = Window.disc(1, 1.5, 0);

  private static final Window WIDE = Window.disc(3, 15, 2);

  /** How many cells around a pixel can affect it. */
  public static final int HALO = NEAR.radius() + WIDE.radius();

  /**
   * The tolerances for a band's own step and for that of all, in units of their speckle. Ratios
   * have no texture, so their estimates are smooth and the least step in them counts.
   */
  private static final double OWN = 0.041;

  private static final double SHARED = 0.155;

  /** A mean is taken by half where this share of the window is unlike the pixel. */
  private static final float UNEVEN = 0.29f;

  /**
   * What the coder took off a contrast is at most this many times what it left, and so many nepers.
   */
  private static final float MOST_SHRUNK = 3.5f;

  private static final float MOST_CHANGE = 0.7f;

  private final List<Tolerances> tolerances;
  private final Grid grid;

  /** Prepares for the ratios of several bands to their common scene. */
  public Remeasurement(List<BandNoise> bands, Grid grid) {
    tolerances = Tolerances.of(bands, OWN, SHARED, true);
    this.grid = grid;
  }

  /** Returns a bound on the rows of pixels that a run holds for each band. */
  public int rows() {
    return WIDE.radius() * grid.down() + 1 + SharedWeights.ROWS;
  }

  /**
   * Replaces measurements by the logs of their new estimates, with {@link NeighbourRows#MISSING}
   * for gaps.
   *
   * @param estimates cover the same region, and are NaN in the gaps. They become logs too.
   */
  public void apply(List<Plane> measured, List<Plane> estimates, Runnable check) {
    for (int band = 0; band < measured.size(); band++) {
      for (int y = measured.get(band).top(); y < measured.get(band).bottom(); y++) {
        toGuide(estimates.get(band).row(y), measured.get(band).row(y));
      }
    }
    SharedWeights weights = new SharedWeights(estimates, tolerances, grid);
    NeighbourRows.apply(
        measured,
        NEAR.radius() * grid.down(),
        y -> weights.means(measured, NEAR, Optional.empty(), y),
        check);
    NeighbourRows.apply(
        measured,
        WIDE.radius() * grid.down(),
        y -> {
          float[][] means = weights.means(measured, WIDE, Optional.empty(), y);
          for (int band = 0; band < means.length; band++) {
            blend(
                means[band],
                estimates.get(band).row(y),
                weights.shareTaken(band),
                weights.contrast(band));
          }
          return means;
        },
        check);
  }

  /** Takes the log of an estimate, and gives its gaps finite values in both rows. */
  private static void toGuide(float[] estimate, float[] measured) {
    for (int i = 0; i < estimate.length; i++) {
      boolean gap = Float.isNaN(estimate[i]) || Float.isNaN(measured[i]);
      estimate[i] = gap ? NeighbourRows.MISSING : FastMath.log(estimate[i]);
      measured[i] = gap ? 0 : measured[i];
    }
  }

  /** Replaces each mean by a log between its own and the guide's. */
  private static void blend(float[] means, float[] guide, float[] taken, float[] contrast) {
    for (int i = 0; i < means.length; i++) {
      float most = Math.min(MOST_SHRUNK * contrast[i], MOST_CHANGE);
      // After noise removal a mean may be negative.
      float change = means[i] > 0 ? FastMath.log(means[i]) - guide[i] : -most;
      float unlike = (1 - taken[i]) / UNEVEN;
      float fourth = unlike * unlike * (unlike * unlike);
      float share = fourth * fourth / (1 + fourth * fourth);
      float log = guide[i] + Math.max(-most, Math.min(change, most)) * share;
      means[i] = guide[i] < NeighbourRows.MISSING ? log : NeighbourRows.MISSING;
    }
  }
}
