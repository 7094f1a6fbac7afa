package org.sparsedespeckle.core.internal.averaging;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * Averages the log estimates of several bands a little, and takes flat ground above all. A pixel on
 * a blurred edge thus joins the side that it is more like in all bands. Thread-safe.
 */
public final class Sharpening {
  private static final Window WINDOW = Window.disc(2, 4.6, 1);

  /** The tolerances for a band's own step and for that of all, in units of their speckle. */
  private static final double OWN = 1.17;

  private static final double SHARED = 0.25;

  /** The tolerance for the step across a neighbour, from the cell before it to the cell after. */
  private static final double SLOPE = 0.68;

  /** A neighbour is trusted no less than this, so that a pixel at least averages itself. */
  private static final float LEAST_TRUST = 0.01f;

  /** How many cells around a pixel can affect it. */
  public static final int HALO = WINDOW.radius() + 1;

  private final List<Tolerances> tolerances;
  private final List<Tolerances> slopes;
  private final Grid grid;

  /** Prepares for bands whose speckle is filtered on a grid. */
  public Sharpening(List<BandNoise> bands, Grid grid) {
    tolerances = Tolerances.of(bands, OWN, SHARED, false);
    slopes = Tolerances.of(bands, SLOPE, SLOPE, false);
    this.grid = grid;
  }

  /**
   * Changes logs of one region in place. Their gaps are {@link NeighbourRows#MISSING}, and stay so.
   */
  public void apply(List<Plane> logs, Runnable check) {
    Optional<Plane> trust = Optional.of(flatness(logs));
    SharedWeights weights = new SharedWeights(logs, tolerances, grid);
    NeighbourRows.apply(
        logs, WINDOW.radius() * grid.down(), y -> weights.means(logs, WINDOW, trust, y), check);
  }

  private Plane flatness(List<Plane> logs) {
    Plane flatness = new Plane(logs.get(0).region());
    float[] before = new float[flatness.width()];
    float[] after = new float[flatness.width()];
    for (int y = flatness.top(); y < flatness.bottom(); y++) {
      float[] row = flatness.row(y);
      boolean inner = y - grid.down() >= flatness.top() && y + grid.down() < flatness.bottom();
      for (int band = 0; band < logs.size(); band++) {
        Plane log = logs.get(band);
        NeighbourRows.shifted(log.row(y), -grid.across(), before);
        NeighbourRows.shifted(log.row(y), grid.across(), after);
        Rows.add(after, -1, before);
        SharedWeights.addSquares(row, slopes.get(band).shared(), after);
        if (inner) {
          Rows.scale(after, -1, log.row(y - grid.down()));
          Rows.add(after, 1, log.row(y + grid.down()));
          SharedWeights.addSquares(row, slopes.get(band).shared(), after);
        }
      }
      for (int i = 0; i < row.length; i++) {
        row[i] = LEAST_TRUST + 1 / (1 + row[i]);
      }
    }
    return flatness;
  }
}
