package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Roughness;
import org.sparsedespeckle.core.internal.speckle.ZoneSignature;

/** Finds the kinds of roughness that cover large parts of a band: the peaks of its histogram. */
final class RoughnessModes {
  private static final int MOST = 4;

  /** The bins of log roughness, which runs from about -16 to 0. */
  private static final int PER_NEPER = 8;

  private static final Region BINS = new Region(0, 0, 17 * PER_NEPER, 17 * PER_NEPER);
  private static final Blur KERNEL = Blur.gaussian(1.5);

  /** Averages the roughness further, which parts the peaks. */
  private static final Blur AROUND = Blur.gaussian(2);

  private static final double LEAST_SHARE = 0.04;
  private static final int FEWEST_CELLS = 200;

  /** The least squared distance between two signatures that a map can tell apart. */
  private static final double APART = 0.3;

  private RoughnessModes() {}

  /** Returns the signatures in some windows of intensity, the most widespread first. */
  static List<ZoneSignature> of(List<Plane> windows) {
    Plane counts = new Plane(BINS);
    windows.forEach(window -> count(window, counts));
    Plane density = KERNEL.apply(counts, BINS);
    Map<Integer, Integer> basins = new HashMap<>();
    int total = 0;
    for (int bin = 0; bin < BINS.size(); bin++) {
      int count = (int) counts.get(bin % BINS.width(), bin / BINS.width());
      if (count > 0) {
        basins.merge(climb(density, bin), count, Integer::sum);
        total += count;
      }
    }
    List<Map.Entry<Integer, Integer>> peaks = new ArrayList<>(basins.entrySet());
    peaks.sort(
        Comparator.<Map.Entry<Integer, Integer>>comparingInt(peak -> -peak.getValue())
            .thenComparingInt(Map.Entry::getKey));
    List<ZoneSignature> signatures = new ArrayList<>();
    for (Map.Entry<Integer, Integer> peak : peaks) {
      float fine = level(peak.getKey() % BINS.width());
      float medium = level(peak.getKey() / BINS.width());
      if (peak.getValue() >= Math.max(LEAST_SHARE * total, FEWEST_CELLS)
          && signatures.size() < MOST
          && signatures.stream().allMatch(other -> other.distance(fine, medium) >= APART)) {
        signatures.add(new ZoneSignature(fine, medium));
      }
    }
    return signatures;
  }

  private static void count(Plane window, Plane counts) {
    Region cells = Plane.cells(window.region(), Roughness.CELL);
    Roughness roughness = new Roughness(window, cells);
    Plane fine = AROUND.apply(roughness.fine(), cells);
    Plane medium = AROUND.apply(roughness.medium(), cells);
    for (int y = fine.top(); y < fine.bottom(); y++) {
      for (int x = fine.left(); x < fine.right(); x++) {
        boolean present = !Float.isNaN(window.nearest(x * Roughness.CELL, y * Roughness.CELL));
        if (present && !Float.isNaN(fine.get(x, y) + medium.get(x, y))) {
          counts.row(bin(medium.get(x, y)))[bin(fine.get(x, y))]++;
        }
      }
    }
  }

  private static int bin(float level) {
    return Math.max(0, Math.min(Math.round(-level * PER_NEPER), BINS.width() - 1));
  }

  private static float level(int bin) {
    return -(float) bin / PER_NEPER;
  }

  /** Returns the bin of the peak above a bin. */
  private static int climb(Plane density, int bin) {
    int x = bin % BINS.width();
    int y = bin / BINS.width();
    int best = bin;
    float highest = density.get(x, y);
    for (int i = 0; i < 9; i++) {
      float height = density.getOrNaN(x + i % 3 - 1, y + i / 3 - 1);
      if (height > highest) {
        highest = height;
        best = bin + (i / 3 - 1) * BINS.width() + i % 3 - 1;
      }
    }
    return best == bin ? bin : climb(density, best);
  }
}
