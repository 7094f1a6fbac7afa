package org.sparsedespeckle.core.internal.measuring;

import static org.sparsedespeckle.core.internal.measuring.Contrasts.COUNT;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.ROOT;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.SIGNED_ROOT;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.SIGNED_SQUARE;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.SIZE;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.SQUARE;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.STEPS;
import static org.sparsedespeckle.core.internal.measuring.Contrasts.SUMS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sparsedespeckle.core.internal.measuring.Contrasts.Step;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * What the estimator sees of some windows: how large, how peaked and how skewed their {@link
 * Contrasts} are at each step, in the flattest blocks, in ordinary ones and in rough ones.
 * Immutable.
 */
public final class WindowStatistics {
  private static final int PER_STEP = 10;

  /** How many numbers there are. NaN stands for one that the windows are too small to give. */
  public static final int LENGTH = STEPS.size() * PER_STEP + 1;

  /** The shares of the pixels, flattest first, at which the three tiers of blocks end. */
  private static final double[] TIERS = {0, 0.12, 0.5, 1};

  /** Blocks are ranked by steps up to this length, which stay near the block. */
  private static final int NEAR = 6;

  /** The contrast of a constant: that of some 40,000 looks. */
  private static final float FAINTEST = 1e-3f;

  /** More pixels than this make the estimate no surer, since the ground itself is the limit. */
  private static final float PLENTY = 256 * 256;

  private static final int[] TWINS =
      STEPS.stream().map(Step::twin).mapToInt(STEPS::indexOf).toArray();

  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  private record Block(float[] sums, float pixels, float roughness) {
    static Block of(float[] sums) {
      float count = 0;
      float size = 0;
      for (int step = 0; step < STEPS.size(); step++) {
        int length = STEPS.get(step).length();
        int weight = length <= NEAR ? length : 0;
        count += weight * sums[step * SUMS + COUNT];
        size += weight * sums[step * SUMS + SIZE];
      }
      return new Block(sums, count, size / count);
    }
  }

  private final float[] values;

  private WindowStatistics(float[] values) {
    this.values = values;
  }

  /** Measures windows of intensity. Blocks of one value are no part of the radar's picture. */
  public static WindowStatistics of(List<Plane> windows) {
    List<Block> blocks = new ArrayList<>();
    windows.forEach(window -> Contrasts.of(window).forEach(sums -> blocks.add(Block.of(sums))));
    blocks.removeIf(block -> !(block.roughness() > 0));
    blocks.sort(Comparator.comparingDouble(Block::roughness));
    float[][] tiers = pool(blocks);
    float[] flatter = tiers[0].clone();
    Rows.add(flatter, 1, tiers[1]);
    float[] all = flatter.clone();
    Rows.add(all, 1, tiers[2]);
    float pixels = 0;
    for (int step = 0; step < STEPS.size(); step++) {
      pixels = Math.max(pixels, all[step * SUMS + COUNT]);
    }
    float[] values = new float[LENGTH];
    for (int step = 0; step < STEPS.size(); step++) {
      int at = step * SUMS;
      float level = level(flatter, at);
      boolean first = STEPS.get(step).length() == 1;
      float[] own = {
        first ? level : level - level(flatter, at - SUMS),
        level(tiers[0], at) - level,
        level(tiers[2], at) - level,
        ratio(flatter[at + ROOT] * flatter[at + ROOT], flatter[at + COUNT] * flatter[at + SIZE]),
        ratio(flatter[at + SIZE] * flatter[at + SIZE], flatter[at + COUNT] * flatter[at + SQUARE]),
        ratio(flatter[at + SIGNED_ROOT], flatter[at + ROOT]),
        ratio(flatter[at + SIGNED_SQUARE], flatter[at + SQUARE]),
        ratio(all[at + ROOT] * all[at + ROOT], all[at + COUNT] * all[at + SIZE]),
        ratio(all[at + SIGNED_ROOT], all[at + ROOT]),
        ratio(all[at + COUNT], pixels)
      };
      System.arraycopy(own, 0, values, step * PER_STEP, PER_STEP);
    }
    values[LENGTH - 1] = FastMath.log(Math.min(pixels, PLENTY) + 1);
    return new WindowStatistics(values);
  }

  /** Adds ranked blocks up in tiers. A block on the border of two counts towards both. */
  private static float[][] pool(List<Block> ranked) {
    double total = 0;
    for (Block block : ranked) {
      total += block.pixels();
    }
    float[][] tiers = new float[TIERS.length - 1][STEPS.size() * SUMS];
    double start = 0;
    for (Block block : ranked) {
      double share = block.pixels() / total;
      for (int tier = 0; tier < tiers.length; tier++) {
        double inside = Math.min(start + share, TIERS[tier + 1]) - Math.max(start, TIERS[tier]);
        if (inside > 0) {
          Rows.add(tiers[tier], (float) (inside / share), block.sums());
        }
      }
      start += share;
    }
    return tiers;
  }

  /** Returns the log of the typical contrast, to which a few edges add little. */
  private static float level(float[] sums, int at) {
    float root = ratio(sums[at + ROOT], sums[at + COUNT]);
    return FastMath.log(root * root + FAINTEST);
  }

  private static float ratio(float part, float whole) {
    return whole > 0 ? part / whole : Float.NaN;
  }

  /** Returns whether the windows hold nothing but gaps and constants. */
  public boolean isEmpty() {
    return values[LENGTH - 1] == 0;
  }

  /** Returns the numbers that stay the same when the windows are transposed or mirrored. */
  public float[] withoutDirection() {
    float[] seen = seen(false, false);
    float[] kept = new float[LENGTH / 2 + 1];
    int count = 0;
    for (int i = 0; i < LENGTH; i++) {
      if (i == LENGTH - 1 || i / PER_STEP < TWINS[i / PER_STEP]) {
        kept[count++] = seen[i];
      }
    }
    return kept;
  }

  /**
   * Returns the numbers that the windows would give if they were transposed, mirrored, or both. A
   * step and its twin on the other axis or diagonal differ little, so they come as their sum and
   * their difference.
   */
  public float[] seen(boolean transposed, boolean mirrored) {
    float[] seen = values.clone();
    for (int step = 0; step < STEPS.size(); step++) {
      int twin = TWINS[step];
      boolean slanted = STEPS.get(step).dx() * STEPS.get(step).dy() != 0;
      float sign = (slanted ? mirrored : transposed) ? -1 : 1;
      for (int i = 0; i < PER_STEP; i++) {
        float own = values[step * PER_STEP + i];
        float other = values[twin * PER_STEP + i];
        seen[step * PER_STEP + i] = step < twin ? own + other : sign * (own - other);
      }
    }
    return seen;
  }
}
