package org.sparsedespeckle.core.internal.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.GammaLaw;
import org.sparsedespeckle.core.internal.speckle.NoiseFloor;

/**
 * The thermal noise that was subtracted from a band, from the samples that it took to zero.
 *
 * <p>In flat ground of mean m, a share p of such samples puts the floor at the speckle's quantile p
 * of m + floor. That needs the looks, which need the floor, so the two are found in turns.
 *
 * @param clip the intensity that a processor put in place of what went negative, or 0
 * @param under how far below zero a clipped sample lay, on average
 */
record FloorFit(NoiseFloor floor, float clip, float under) {
  private static final int SIDE = 16;

  /** The share of a block's samples at zero from which it counts, and up to which. */
  private static final double FEW = 0.02;

  private static final double NEARLY_ALL = 0.9;
  private static final int FEWEST_BLOCKS = 3;

  /** A sample this far under its block's mean was clipped and then calibrated. */
  private static final double VANISHED = 1e-6;

  /** A floor also leaves samples under this share of the mean. Dead pixels and borders do not. */
  private static final double FAINT = 0.2;

  /** A floor under this share of the dark ground is the rounding of integers, and does no harm. */
  private static final double LEAST = 0.08;

  /** The looks of a Sentinel-1 GRD. A scene without contrast says little against them. */
  private static final double USUAL_LOOKS = 4.4;

  private static final int TURNS = 3;

  /** Blocks whose means lie within this factor are taken for the same ground. */
  private static final double ALIKE = 1.5;

  /**
   * The moments of a block's samples, with those at or under zero as zeros.
   *
   * @param lost the share of those
   * @param faint the share of the others that are under {@link #FAINT} of the mean
   * @param scene the share of the amplitude's variance that lies among its quarters
   */
  private record Moments(double mean, double square, double lost, double faint, double scene) {}

  /** Returns the floor of some windows of intensity, if it shows. */
  static Optional<FloorFit> of(List<Plane> windows) {
    float clip = clip(windows);
    if (Float.isNaN(clip)) {
      return Optional.empty();
    }
    List<Moments> blocks = new ArrayList<>();
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y += SIDE) {
        for (int x = window.left(); x < window.right(); x += SIDE) {
          measure(window.copy(new Region(x, y, SIDE, SIDE)), clip).ifPresent(blocks::add);
        }
      }
    }
    blocks.sort(Comparator.comparingDouble(Moments::scene));
    List<Moments> flat = blocks.subList(0, (2 * blocks.size() + 2) / 3);
    List<Moments> dark = flat.stream().filter(block -> block.lost() >= FEW).toList();
    return dark.size() < Math.min(FEWEST_BLOCKS, flat.size()) || dark.isEmpty()
        ? Optional.empty()
        : fit(flat, dark, clip);
  }

  /** Returns a copy of a window with the floor back, and clipped samples where they likely lay. */
  Plane restore(Plane window) {
    Plane restored = window.copy(window.region());
    for (int y = restored.top(); y < restored.bottom(); y++) {
      float[] row = restored.row(y);
      for (int i = 0; i < row.length; i++) {
        boolean clipped = row[i] >= 0 && row[i] <= Math.max(clip, VANISHED * floor.power());
        row[i] = clipped ? -under : row[i];
      }
    }
    floor.addTo(restored);
    return restored;
  }

  /** Returns the least positive sample if many tie at it, else 0; NaN if nothing nears zero. */
  private static float clip(List<Plane> windows) {
    float least = Float.POSITIVE_INFINITY;
    float most = 0;
    int ties = 0;
    boolean zeros = false;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (float value : window.row(y)) {
          if (value <= least) {
            zeros |= value <= 0;
            ties = value <= 0 ? ties : value == least ? ties + 1 : 1;
            least = value <= 0 ? least : value;
          }
          most = value > most ? value : most;
        }
      }
    }
    if (!zeros && ties >= SIDE * FEWEST_BLOCKS) {
      return least;
    }
    return zeros || least < VANISHED * most ? 0 : Float.NaN;
  }

  private static Optional<Moments> measure(Plane block, float clip) {
    double sum = 0;
    double square = 0;
    double[] roots = new double[4];
    int[] counts = new int[4];
    for (int i = 0; i < SIDE * SIDE; i++) {
      float value = Math.max(block.row(block.top() + i / SIDE)[i % SIDE], 0);
      if (!Float.isNaN(value)) {
        int quarter = i / (SIDE * SIDE / 2) * 2 + i % SIDE / (SIDE / 2);
        sum += value;
        square += (double) value * value;
        roots[quarter] += Math.sqrt(value);
        counts[quarter]++;
      }
    }
    int count = counts[0] + counts[1] + counts[2] + counts[3];
    double mean = sum / count;
    int lost = 0;
    int faint = 0;
    // A value that many tie at is a clip only where it lies far under the rest.
    double zero = Math.max(clip < FAINT / 4 * mean ? clip : 0, VANISHED * mean);
    for (int y = block.top(); y < block.bottom(); y++) {
      for (float value : block.row(y)) {
        lost += value <= zero ? 1 : 0;
        faint += value > zero && value <= FAINT * mean ? 1 : 0;
      }
    }
    double all = roots[0] + roots[1] + roots[2] + roots[3];
    double among = -all * all / count;
    for (int i = 0; i < roots.length; i++) {
      among += roots[i] * roots[i] / Math.max(counts[i], 1);
    }
    double scene = among / (sum - all * all / count);
    return count > SIDE * SIDE / 3 && lost <= NEARLY_ALL * count && scene >= 0
        ? Optional.of(
            new Moments(mean, square / count, (double) lost / count, (double) faint / count, scene))
        : Optional.empty();
  }

  private static Optional<FloorFit> fit(List<Moments> flat, List<Moments> dark, float clip) {
    Moments typical = typical(flat, dark);
    double looks = USUAL_LOOKS;
    for (int turn = 0; ; turn++) {
      GammaLaw law = new GammaLaw(looks);
      double level = StrictMath.exp(law.quantile(typical.lost()));
      double above = law.mean(t -> Math.max(StrictMath.exp(t) - level, 0));
      double power = typical.mean() / above;
      double under = power * (above - (1 - level)) / typical.lost();
      if (turn == TURNS) {
        double limit = StrictMath.log(level + FAINT * above);
        double expected = law.mean(t -> t <= limit ? 1 : 0) - typical.lost();
        NoiseFloor floor = new NoiseFloor((float) Measurement.rounded(level * power));
        return level >= LEAST && typical.faint() >= expected / 2
            ? Optional.of(new FloorFit(floor, clip, (float) Measurement.rounded(under)))
            : Optional.empty();
      }
      looks = looks(flat, level * power, under);
    }
  }

  /**
   * Pools the blocks that are about as bright as the typical lost sample's. Those that lost none
   * count too, or chance would raise the share.
   */
  private static Moments typical(List<Moments> flat, List<Moments> dark) {
    List<Moments> ranked = dark.stream().sorted(Comparator.comparingDouble(Moments::mean)).toList();
    double left = ranked.stream().mapToDouble(Moments::lost).sum() / 2;
    int middle = 0;
    while ((left -= ranked.get(middle).lost()) > 0) {
      middle++;
    }
    double level = ranked.get(middle).mean();
    List<Moments> alike =
        flat.stream().filter(b -> b.mean() > level / ALIKE && b.mean() < level * ALIKE).toList();
    return new Moments(
        mean(alike, Moments::mean),
        mean(alike, Moments::square),
        mean(alike, Moments::lost),
        mean(alike, Moments::faint),
        0);
  }

  private static double mean(List<Moments> blocks, ToDoubleFunction<Moments> value) {
    return blocks.stream().mapToDouble(value).sum() / blocks.size();
  }

  /** Returns the typical looks of blocks once they have a floor back. */
  private static double looks(List<Moments> flat, double floor, double under) {
    double[] looks = new double[(flat.size() + 1) / 2];
    for (int i = 0; i < looks.length; i++) {
      Moments block = flat.get(i);
      double mean = block.mean() - block.lost() * under;
      double variance = block.square() + block.lost() * under * under - mean * mean;
      looks[i] = (mean + floor) * (mean + floor) / variance;
    }
    Arrays.sort(looks);
    return Math.max(0.5, Math.min(looks[looks.length / 2], 100));
  }
}
