package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;

/**
 * Finds i and q by their samples: two neighbouring bands, each symmetric about 0 everywhere,
 * uncorrelated, and with a common spread.
 *
 * <p>All tests are on signs and on shares of a pixel's power, so that bright targets do not count
 * for more. A circular sample has a uniform phase, whatever the scene.
 */
final class UnlabelledPairs {
  private static final int SIDE = 64;

  /** Where the windows lie, in eighths of the image, from the middle outwards. */
  private static final int[][] PLACES = {
    {4, 4}, {2, 2}, {6, 6}, {6, 2}, {2, 6}, {0, 4}, {8, 4}, {4, 0}, {4, 8}
  };

  private static final int ENOUGH = 3 * SIDE * SIDE;
  private static final int FEWEST = 200;
  private static final int HARMONICS = 2;

  private UnlabelledPairs() {}

  /** Returns the jobs, with each two that are i and q replaced by one. */
  static List<BandJob> join(
      List<BandJob> jobs, List<BandInfo> bands, Function<BandJob, SampleSource> samples) {
    List<BandJob> joined = new ArrayList<>();
    int next = 0;
    while (next < jobs.size()) {
      BandJob first = jobs.get(next++);
      if (next < jobs.size()
          && isOpen(first)
          && isOpen(jobs.get(next))
          && bands.indexOf(jobs.get(next).band()) == bands.indexOf(first.band()) + 1
          && areCircular(samples.apply(first), samples.apply(jobs.get(next)))) {
        joined.add(ComplexPairs.job(first.band(), jobs.get(next++).band()));
      } else {
        joined.add(first);
      }
    }
    return List.copyOf(joined);
  }

  /** Returns whether no label says what any of some bands is. */
  static boolean areOpen(List<BandInfo> bands) {
    return bands.stream().map(BandJob::of).allMatch(UnlabelledPairs::isOpen);
  }

  private static boolean isOpen(BandJob job) {
    return job.imaginary() == null
        && BandRole.of(job.band()) == BandRole.UNLABELLED
        && job.band().guess().isEmpty()
        && UnitLabels.inName(job.name()).isEmpty()
        && !BandNames.isContrast(job.name());
  }

  /** Returns a few small windows of a band, from the middle outwards. */
  static List<Region> windows(SampleSource band) {
    Region image = new Region(0, 0, band.width(), band.height());
    List<Region> windows = new ArrayList<>();
    for (int[] place : PLACES) {
      int x = (int) ((long) Math.max(image.width() - SIDE, 0) * place[0] / 8);
      int y = (int) ((long) Math.max(image.height() - SIDE, 0) * place[1] / 8);
      windows.add(new Region(x, y, SIDE, SIDE).intersect(image));
    }
    return windows;
  }

  private static boolean areCircular(SampleSource first, SampleSource second) {
    if (first.width() != second.width() || first.height() != second.height()) {
      return false;
    }
    Phases phases = new Phases();
    long independent = (long) first.width() * first.height();
    List<Region> windows = windows(first);
    for (int i = 0; i < windows.size() && phases.count < ENOUGH; i++) {
      Region window = windows.get(i);
      phases.add(first.read(window), second.read(window), window.width());
      if (phases.count >= FEWEST && !phases.areUniform(Math.min(phases.count, independent))) {
        return false;
      }
    }
    return Math.min(phases.count, independent) >= FEWEST && !phases.spreadLikeDecibels();
  }

  /** The circular moments of the phase, over all pixels and within small blocks. */
  private static final class Phases {
    private static final int BLOCK = 16;

    private final double[] moments = new double[2 * HARMONICS];
    private double least = Double.POSITIVE_INFINITY;
    private double most;
    private boolean whole = true;
    private double local;
    private int blocks;
    private int count;

    void add(float[] real, float[] imaginary, int width) {
      int across = SIDE / BLOCK;
      double[][] sums = new double[across * across][4];
      for (int k = 0; k < real.length; k++) {
        double length = StrictMath.hypot(real[k], imaginary[k]);
        boolean fill = k > 0 && real[k] == real[k - 1] && imaginary[k] == real[k];
        if (length > 0 && Double.isFinite(length) && !fill) {
          double cos = real[k] / length;
          double sin = imaginary[k] / length;
          moments[0] += cos;
          moments[1] += sin;
          moments[2] += cos * cos - sin * sin;
          moments[3] += 2 * cos * sin;
          count++;
          double[] sum = sums[k / width / BLOCK * across + k % width / BLOCK];
          sum[0] += cos;
          sum[1] += sin;
          sum[2]++;
          sum[3] += length * length / 2;
          whole &= real[k] == Math.rint(real[k]);
        }
      }
      for (double[] sum : sums) {
        if (2 * sum[2] >= BLOCK * BLOCK) {
          local += (sum[0] * sum[0] + sum[1] * sum[1]) / (sum[2] * sum[2]);
          blocks++;
          least = Math.min(least, Math.sqrt(sum[3] / sum[2]));
          most = Math.max(most, Math.sqrt(sum[3] / sum[2]));
        }
      }
    }

    /** The changes in two polarisations are circular too, with the same few dB everywhere. */
    boolean spreadLikeDecibels() {
      return !whole && least > 1.05 && most < 10 && most < 3 * least;
    }

    /** Two standardised scenes pass as a whole, but their fields each have a phase of their own. */
    boolean areUniform(long samples) {
      double bound = 0.04 + 5 / Math.sqrt((double) samples);
      for (double moment : moments) {
        if (Math.abs(moment) > bound * count) {
          return false;
        }
      }
      return local <= 0.1 * blocks;
    }
  }
}
