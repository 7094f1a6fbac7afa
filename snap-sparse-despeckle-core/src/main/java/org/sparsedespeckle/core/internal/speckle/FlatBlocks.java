package org.sparsedespeckle.core.internal.speckle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Chooses the blocks in which speckle is measured.
 *
 * <p>Blocks are ranked by their coarse variation and measured by their fine variation, so choosing
 * the flat ones does not choose the quiet speckle. They overlap by half, to fit small flat areas.
 */
final class FlatBlocks {
  /** This flattest share of the blocks is measured. */
  private static final double FLAT_SHARE = 0.01;

  /** So are those with up to this many times their texture, which speckle alone gives. */
  private static final double ALIKE = 2.5;

  private static final int FEWEST = 96;
  private static final int MOST = 1000;

  /**
   * Where the flatter half of the blocks has less fine variation than this, it may be all scene.
   */
  private static final double SPECKLED = 0.25 / LooksMap.SPECKLE_FREE;

  /** How many times under the median a block's fine variation may lie, with speckle and without. */
  private static final double QUIETER = 3;

  private static final double QUIETER_IF_CLEAN = 20;

  /** How many times more or less than their median the chosen blocks may vary. */
  private static final double SPREAD = 1.5;

  private final List<Cells.Candidate> chosen = new ArrayList<>();

  /** Chooses among the blocks of some windows of amplitude. */
  FlatBlocks(List<Plane> amplitudes) {
    List<Cells.Candidate> candidates = new ArrayList<>();
    amplitudes.forEach(window -> candidates.addAll(new Cells(window).candidates()));
    candidates.sort(Comparator.comparingDouble(Cells.Candidate::texture));
    // A part of the band that was smoothed or painted over says nothing about the rest.
    double median = median(candidates.subList(0, candidates.size() / 2), Cells.Candidate::fine);
    double least = median / (median > SPECKLED ? QUIETER : QUIETER_IF_CLEAN);
    candidates.removeIf(candidate -> candidate.fine() < least);
    if (candidates.isEmpty()) {
      return;
    }
    double ceiling = ALIKE * candidates.get((int) (candidates.size() * FLAT_SHARE)).texture();
    int count = Math.min(FEWEST, candidates.size());
    while (count < candidates.size() && candidates.get(count).texture() <= ceiling) {
      count++;
    }
    for (int i = 0; i < count; i += (count + MOST - 1) / MOST) {
      chosen.add(candidates.get(i));
    }
  }

  /** Measures the chosen blocks with differences of the first or second order. */
  List<Block> measure(int order) {
    List<Block> flat = new ArrayList<>();
    for (Cells.Candidate place : chosen) {
      Block.at(place.window(), place.x(), place.y(), order).ifPresent(flat::add);
    }
    // Blocks of other looks, or with a fine pattern, stand out from the median.
    keepTypical(flat, block -> block.fine);
    keepTypical(flat, block -> block.across[1] + block.across[Block.FAR - 1]);
    keepTypical(flat, block -> block.down[1] + block.down[Block.FAR - 1]);
    return flat;
  }

  private static void keepTypical(List<Block> blocks, ToDoubleFunction<Block> value) {
    double median = median(blocks, value);
    blocks.removeIf(block -> value.applyAsDouble(block) > median * SPREAD);
    blocks.removeIf(block -> value.applyAsDouble(block) < median / SPREAD);
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    double[] values = new double[items.size()];
    Arrays.setAll(values, i -> value.applyAsDouble(items.get(i)));
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }
}
