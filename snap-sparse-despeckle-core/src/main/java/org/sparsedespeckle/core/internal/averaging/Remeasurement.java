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
 * ground, where nearly the whole window is alike, keeps the coder's estimate.
 */
public final class Remeasurement {
  /** Fills the gaps in the wide window's lattice, so that every sample counts for far less work. */
  private static final Window NEAR = Window.disc(1, 1.5, 0);

  private static final int STRIDE = 3;

  /** A mean of measurements, which may be negative, is at least this share of the estimate. */
  private static final float LEAST = 0.1f;

  /**
   * How far a mean reaches, and where it is taken.
   *
   * @param own the tolerance for a band's own step, in units of its speckle
   * @param shared the same for the root mean square of all bands' steps
   * @param uneven a mean is taken by half where this share of the window is unlike the pixel
   * @param scarce or where only this share is like it
   */
  private record Tuning(double radius, double own, double shared, float uneven, float scarce) {}

  /** Ratios have no texture, so their estimates are smooth and the least step in them counts. */
  private static final Tuning RATIOS = new Tuning(15, 0.044, 0.155, 0.29f, 0);

  /** In one band, such narrow tolerances would bring back the speckle of texture and of swell. */
  private static final Tuning BAND = new Tuning(12, 0.6, 0.6, 0.4f, 0.15f);

  private final Tuning tuning;
  private final Window wide;
  private final List<Tolerances> tolerances;
  private final Grid grid;

  private Remeasurement(Tuning tuning, List<BandNoise> bands, Grid grid) {
    this.tuning = tuning;
    this.grid = grid;
    wide = Window.disc(STRIDE, tuning.radius(), 2);
    tolerances = Tolerances.of(bands, tuning.own(), tuning.shared(), bands.size() > 1);
  }

  /** Prepares for one band, in the cells that its speckle is filtered in. */
  public static Remeasurement ofBand(double looks) {
    return new Remeasurement(BAND, List.of(new BandNoise(1, (float) (1 / looks))), Grid.PIXELS);
  }

  /** Prepares for the ratios of several bands to their common scene. */
  public static Remeasurement ofRatios(List<BandNoise> bands, Grid grid) {
    return new Remeasurement(RATIOS, bands, grid);
  }

  /** Returns how many cells around a pixel can affect it. */
  public int reach() {
    return NEAR.reach() + wide.reach();
  }

  /** Returns a bound on the rows of pixels that a run holds for each band. */
  public int rows() {
    return wide.reach() * grid.down() + 1 + SharedWeights.ROWS;
  }

  /**
   * Replaces measurements by the logs of their new estimates, with {@link Sweeps#MISSING} for gaps.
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
    Sweeps.apply(
        measured,
        NEAR.reach() * grid.down(),
        y -> weights.means(measured, NEAR, Optional.empty(), y),
        check);
    Sweeps.apply(
        measured,
        wide.reach() * grid.down(),
        y -> {
          float[][] means = weights.means(measured, wide, Optional.empty(), y);
          for (int band = 0; band < means.length; band++) {
            blend(means[band], estimates.get(band).row(y), weights.shareTaken(band));
          }
          return means;
        },
        check);
  }

  /** Takes the log of an estimate, and gives its gaps finite values in both rows. */
  private static void toGuide(float[] estimate, float[] measured) {
    for (int i = 0; i < estimate.length; i++) {
      boolean gap = Float.isNaN(estimate[i]) || Float.isNaN(measured[i]);
      estimate[i] = gap ? Sweeps.MISSING : FastMath.log(estimate[i]);
      measured[i] = gap ? 0 : measured[i];
    }
  }

  /** Replaces each mean by a log between its own and the guide's. */
  private void blend(float[] means, float[] guide, float[] taken) {
    float least = FastMath.log(LEAST);
    float scarce = tuning.scarce() * tuning.scarce() + Float.MIN_NORMAL;
    for (int i = 0; i < means.length; i++) {
      float change = means[i] > 0 ? FastMath.log(means[i]) - guide[i] : least;
      float unlike = (1 - taken[i]) / tuning.uneven();
      float fourth = unlike * unlike * (unlike * unlike);
      float alike = taken[i] * taken[i];
      float share = fourth * fourth / (1 + fourth * fourth) * (alike / (alike + scarce));
      float log = guide[i] + (change > least ? change : least) * share;
      means[i] = guide[i] < Sweeps.MISSING ? log : Sweeps.MISSING;
    }
  }
}
