package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Grid;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Chooses the blocks in which speckle is measured.
 *
 * <p>Blocks are ranked by the variation among the means of their cells. Taking only the very
 * flattest would choose quiet speckle, so the choice grows from them until it holds all that vary
 * no more than chance allows around its own median.
 *
 * @param share how much of the windows is as flat as the chosen blocks
 * @param unevenness the median roughness of all blocks over that of the smoothest tenth. Speckle is
 *     as rough everywhere, and a scene is not.
 */
record FlatBlocks(List<Block> blocks, double share, double unevenness) {
  private static final int FEWEST = 12;
  private static final double LEAST_SHARE = 0.02;
  private static final int MOST = 320;

  /** A block with less than this share of the fullest one's pixels passes for flat too easily. */
  private static final double FULL = 0.6;

  /** A part that is this many times less rough than is typical was smoothed or painted over. */
  private static final double QUIETER = 2.5;

  /** Towns and hills under speckle keep more than this share of flat blocks. */
  private static final double SCARCE = 0.1;

  /** The unevenness that chance gives pure speckle, and that which hills under speckle reach. */
  private static final double EVEN = 1.3;

  private static final double UNEVEN = 2;

  /** Returns the flat blocks of some windows of intensity, on every n-th pixel along each axis. */
  static FlatBlocks choose(List<Plane> windows, Grid lattice) {
    long points = windows.stream().mapToLong(w -> lattice.cells(w.region()).size()).sum();
    // Blocks overlap by half, to fit small flat areas, and by more in a small image.
    int step = points < 150 * 150 ? 1 : 2;
    List<Cells.Candidate> ranked = new ArrayList<>();
    windows.forEach(window -> ranked.addAll(new Cells(window, lattice).candidates(step)));
    int fullest = ranked.stream().mapToInt(Cells.Candidate::pixels).max().orElse(0);
    ranked.removeIf(candidate -> candidate.pixels() < FULL * fullest);
    if (ranked.isEmpty()) {
      return new FlatBlocks(List.of(), 0, 1);
    }
    double[] all = ranked.stream().mapToDouble(Cells.Candidate::fine).toArray();
    double unevenness = Quantiles.median(all) / all[all.length / 10];
    ranked.sort(Comparator.comparingDouble(Cells.Candidate::texture));
    double[] fine =
        ranked.stream().limit(ranked.size() / 2 + 1).mapToDouble(Cells.Candidate::fine).toArray();
    double least = Quantiles.median(fine) / QUIETER;
    ranked.removeIf(candidate -> candidate.fine() < least);
    int count = alike(ranked, 1 + 8 / Math.sqrt(fullest));
    List<Block> chosen = new ArrayList<>();
    for (int i = 0; i < count; i += (count + MOST - 1) / MOST) {
      Cells.Candidate place = ranked.get(i);
      chosen.add(new Block(place.window(), place.x(), place.y(), lattice));
    }
    return new FlatBlocks(chosen, (double) count / all.length, unevenness);
  }

  /** Returns whether the blocks speak for their windows, as they do in speckle. */
  boolean isTypical() {
    return unevenness < (share < SCARCE ? EVEN : UNEVEN);
  }

  /** Returns the most pixels in one block. */
  int fullest() {
    return blocks.stream().mapToInt(block -> block.pixels).max().orElse(0);
  }

  /** Returns how many of the ranked blocks lie within a factor of their own median. */
  private static int alike(List<Cells.Candidate> ranked, double factor) {
    int count = Math.max(Math.min(FEWEST, ranked.size()), (int) (LEAST_SHARE * ranked.size()));
    while (count < ranked.size()
        && ranked.get(count).texture() <= factor * ranked.get(count / 2).texture()) {
      count++;
    }
    return count;
  }
}
