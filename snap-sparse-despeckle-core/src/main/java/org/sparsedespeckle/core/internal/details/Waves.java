package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Fourier;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.SpeckleStatistics;

/**
 * Gives back swell and fine texture, which are too faint for any patch but plain in a spectrum.
 * Thread-safe.
 *
 * <p>In half-overlapping windows, the spectrum of the ratio image is compared with the speckle's
 * own, and a Wiener filter passes the excess. A wave that the coder kept in part is in the
 * estimate's spectrum too, in the same phase, which adds to the evidence. All this is done on means
 * of 2 by 2.
 */
public final class Waves {
  private static final int SIDE = Fourier.SIDE;
  private static final int HOP = WaveWindows.HOP;

  /** How many pixels around a region the estimate must cover, at most. */
  public static final int HALO = 2 * SIDE;

  /** Resampling leaves at least about this share of the speckle's peak power at any frequency. */
  private static final double LEAST_POWER = 0.25;

  /** No pixel changes by a greater share. */
  private static final float LARGEST = 0.6f;

  private final ByLooks<Deviations.Law> laws;

  /** One over the deviation that the windowed speckle has at each frequency. */
  private final float[][] whitening = Fourier.squares(1);

  /** Prepares for the speckle of the planes that it will be given. */
  public Waves(SpeckleStatistics speckle) {
    SpeckleStatistics halved = speckle.averaged(Grid.PAIRS);
    laws = new ByLooks<>(halved.looks(), Deviations.Law::of);
    for (int i = 0; i < SIDE * SIDE; i++) {
      int dx = (i % SIDE + HOP) % SIDE - HOP;
      int dy = (i / SIDE + HOP) % SIDE - HOP;
      whitening[i / SIDE][i % SIDE] = (float) halved.correlation().at(dx, dy);
    }
    Fourier.transform(whitening, Fourier.squares(1));
    double least = LEAST_POWER * whitening[0][0];
    for (float[] row : whitening) {
      for (int i = 0; i < SIDE; i++) {
        // The window passes a quarter of the power.
        row[i] = (float) (2 / Math.sqrt(SIDE * Math.max(row[i], least)));
      }
    }
  }

  /** Returns the corners, in hops, of the windows that touch a region. */
  private static Region windows(Region region) {
    // A pixel lies between the centres of two pairs, and a window's ends count for nothing.
    int left = Math.floorDiv(region.x(), SIDE) - 1;
    int top = Math.floorDiv(region.y(), SIDE) - 1;
    int right = Math.floorDiv(region.x() + region.width() - 1, SIDE);
    int bottom = Math.floorDiv(region.y() + region.height() - 1, SIDE);
    return new Region(left, top, right - left + 1, bottom - top + 1);
  }

  private static Region pairs(Region windows) {
    return new Region(
        windows.x() * HOP,
        windows.y() * HOP,
        (windows.width() + 1) * HOP,
        (windows.height() + 1) * HOP);
  }

  /** Returns the pixels that {@link #restore} reads for a region. */
  public static Region needs(Region region) {
    return Grid.PAIRS.pixels(pairs(windows(region)));
  }

  /** Returns the estimate on a region, with the waves of the intensity that it was made from. */
  public Plane restore(Plane intensity, Plane estimate, LooksMap looks, Region region) {
    Plane change = find(intensity, estimate, looks, region);
    Plane restored = estimate.copy(region);
    float[] line = new float[region.width()];
    for (int y = restored.top(); y < restored.bottom(); y++) {
      Grid.PAIRS.interpolate(change, region.x(), y, line);
      Rows.limit(line, LARGEST);
      Rows.shift(line, 1);
      Rows.multiply(restored.row(y), line);
    }
    return restored;
  }

  /** Returns the share by which an estimate should change, in the pairs around a region. */
  private Plane find(Plane intensity, Plane estimate, LooksMap looks, Region region) {
    Region windows = windows(region);
    Plane ratios = intensity.copy(needs(region));
    Plane levels = estimate.copy(ratios.region());
    for (int y = ratios.top(); y < ratios.bottom(); y++) {
      Rows.divide(ratios.row(y), levels.row(y));
    }
    Plane noise = Grid.PAIRS.average(ratios);
    levels = Grid.PAIRS.average(levels);
    Plane spreads = looks.map(grade -> 3 * laws.get(grade).spread());
    Plane spread = Grid.PIXELS.times(LooksMap.CELL / 2).repeated(spreads, noise.region());
    for (int y = noise.top(); y < noise.bottom(); y++) {
      logs(noise.row(y), levels.row(y), spread.row(y));
    }
    Plane change = new Plane(noise.region());
    WaveWindows row = new WaveWindows(windows.width(), whitening);
    for (int y = windows.y(); y < windows.y() + windows.height(); y++) {
      row.find(noise, levels, spread, y * HOP, change);
    }
    return change;
  }

  /** Turns ratios into deviations, and levels into logarithms. */
  private static void logs(float[] ratios, float[] levels, float[] spreads) {
    for (int i = 0; i < ratios.length; i++) {
      float root = FastMath.pow(Math.max(ratios[i], 0), (float) SpeckleStatistics.POWER);
      ratios[i] = 3 * (root - 1) / spreads[i];
      levels[i] = FastMath.log(levels[i]);
    }
  }
}
