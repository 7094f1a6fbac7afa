package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Fourier;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;
import org.sparsedespeckle.core.internal.speckle.ByLooks;
import org.sparsedespeckle.core.internal.speckle.LooksMap;
import org.sparsedespeckle.core.internal.speckle.Regime;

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
  private static final int HOP = SIDE / 2;

  /** How many pixels around a region the estimate must cover, at most. */
  public static final int REACH = 2 * SIDE;

  /** The smoothed power, over the speckle's, from which something comes back. */
  private static final float MARGIN = 3.4f;

  /** The excess is multiplied by this, since smoothing flattens a peak. */
  private static final float GAIN = 1.5f;

  /**
   * The most power that the estimate adds to the evidence, over the speckle's. An edge has more.
   */
  private static final float MOST_KEPT = 2;

  /** The deviations within which the ratio and the estimate are held. */
  private static final float WILD_RATIO = 4;

  private static final float WILD_ESTIMATE = 1.5f;

  /** Resampling leaves at least about this share of the speckle's peak power at any frequency. */
  private static final double LEAST_POWER = 0.25;

  /** No pixel changes by a greater share. */
  private static final float LARGEST = 0.6f;

  /** Zero at both ends, so that a tile whose sides lie on the grid needs no window beyond them. */
  private static final float[] WINDOW = new float[SIDE];

  static {
    for (int i = 0; i < HOP; i++) {
      WINDOW[i] = (float) StrictMath.sin(Math.PI / 2 * i / (HOP - 1));
      WINDOW[SIDE - 1 - i] = WINDOW[i];
    }
  }

  private final ByLooks<Deviations.Law> laws;

  /** One over the deviation that the windowed speckle has at each frequency. */
  private final float[][] whitening = Fourier.square();

  /** Prepares for the speckle of the planes that it will be given. */
  public Waves(Regime regime) {
    Regime halved = regime.averaged(Grid.PAIRS);
    laws = new ByLooks<>(halved.looks(), Deviations.Law::of);
    for (int i = 0; i < SIDE * SIDE; i++) {
      int dx = (i % SIDE + HOP) % SIDE - HOP;
      int dy = (i / SIDE + HOP) % SIDE - HOP;
      whitening[i / SIDE][i % SIDE] = (float) halved.correlation().at(dx, dy);
    }
    Fourier.transform(whitening, Fourier.square());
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
    Window window = new Window();
    for (int i = 0; i < windows.size(); i++) {
      int x = (windows.x() + i % windows.width()) * HOP;
      int y = (windows.y() + i / windows.width()) * HOP;
      if (window.load(noise, levels, spread, x, y) && window.filter()) {
        window.add(change, spread, x, y);
      }
    }
    return change;
  }

  /** Turns ratios into deviations, and levels into logarithms. */
  private static void logs(float[] ratios, float[] levels, float[] spreads) {
    for (int i = 0; i < ratios.length; i++) {
      float root = FastMath.pow(Math.max(ratios[i], 0), (float) Regime.POWER);
      ratios[i] = 3 * (root - 1) / spreads[i];
      levels[i] = FastMath.log(levels[i]);
    }
  }

  /** One window's work. The ratio is the real part of its transform, the estimate the imaginary. */
  private final class Window {
    private final float[][] real = Fourier.square();
    private final float[][] imaginary = Fourier.square();
    private final float[][] powers = Fourier.square();
    private final float[][] scratch = Fourier.square();
    private final float[] line = new float[SIDE];

    /** Reads a window, and returns whether it has data. */
    boolean load(Plane noise, Plane levels, Plane spread, int x, int y) {
      float count = 0;
      float ratio = 0;
      float level = 0;
      for (int j = 0; j < SIDE; j++) {
        noise.read(x, y + j, real[j]);
        levels.read(x, y + j, imaginary[j]);
        Rows.limit(real[j], WILD_RATIO);
        for (int i = 0; i < SIDE; i++) {
          if (!Float.isNaN(real[j][i])) {
            float weight = WINDOW[i] * WINDOW[j];
            count += weight;
            ratio += weight * real[j][i];
            level += weight * imaginary[j][i];
          }
        }
      }
      for (int j = 0; j < SIDE && count > 0; j++) {
        spread.read(x, y + j, line);
        Rows.shift(real[j], -ratio / count);
        Rows.shift(imaginary[j], -level / count);
        Rows.divide(imaginary[j], line);
        Rows.limit(imaginary[j], WILD_ESTIMATE);
        taper(real[j], j);
        taper(imaginary[j], j);
      }
      return count > 0;
    }

    private void taper(float[] row, int j) {
      Rows.clearGaps(row);
      Rows.multiply(row, WINDOW);
      Rows.scale(row, WINDOW[j], row);
    }

    /** Leaves what comes back in the real part, and returns whether anything does. */
    boolean filter() {
      Fourier.transform(real, imaginary);
      for (int j = 0; j < SIDE; j++) {
        evidence(j, (SIDE - j) % SIDE);
      }
      smooth();
      boolean any = false;
      for (int j = 0; j < SIDE; j++) {
        any |= pass(powers[j], real[j], imaginary[j]);
      }
      if (any) {
        Fourier.transform(/* real= */ imaginary, /* imaginary= */ real);
      }
      return any;
    }

    /** Parts the two spectra by their symmetry, and adds them. */
    private void evidence(int j, int opposite) {
      for (int i = 0; i < SIDE; i++) {
        float half = whitening[j][i] / 2;
        float otherReal = real[opposite][-i & (SIDE - 1)];
        float otherImaginary = imaginary[opposite][-i & (SIDE - 1)];
        float keptReal = half * (imaginary[j][i] + otherImaginary);
        float keptImaginary = half * (otherReal - real[j][i]);
        float kept = keptReal * keptReal + keptImaginary * keptImaginary;
        float share = (float) Math.sqrt(MOST_KEPT / (MOST_KEPT + kept));
        float sumReal = half * (real[j][i] + otherReal) + share * keptReal;
        float sumImaginary = half * (imaginary[j][i] - otherImaginary) + share * keptImaginary;
        powers[j][i] = sumReal * sumReal + sumImaginary * sumImaginary;
      }
    }

    private void smooth() {
      for (int j = 0; j < SIDE; j++) {
        float[] row = powers[j];
        for (int i = 0; i < SIDE; i++) {
          scratch[j][i] = 2 * row[i] + (row[(i - 1) & (SIDE - 1)] + row[(i + 1) & (SIDE - 1)]);
        }
      }
      for (int j = 0; j < SIDE; j++) {
        Rows.scale(powers[j], 1f / 8, scratch[j]);
        Rows.add(
            powers[j],
            1f / 16,
            scratch[(j - 1) & (SIDE - 1)],
            1f / 16,
            scratch[(j + 1) & (SIDE - 1)]);
      }
    }

    private static boolean pass(float[] powers, float[] real, float[] imaginary) {
      boolean any = false;
      for (int i = 0; i < SIDE; i++) {
        float excess = powers[i] > MARGIN ? GAIN * (powers[i] - MARGIN) : 0;
        real[i] *= excess / (excess + 1);
        imaginary[i] *= excess / (excess + 1);
        any |= excess > 0;
      }
      return any;
    }

    void add(Plane change, Plane spread, int x, int y) {
      for (int j = 0; j < SIDE; j++) {
        spread.read(x, y + j, line);
        Rows.multiply(real[j], line);
        taper(real[j], j);
        float[] row = change.row(y + j);
        for (int i = 0; i < SIDE; i++) {
          row[x - change.left() + i] += real[j][i];
        }
      }
    }
  }
}
