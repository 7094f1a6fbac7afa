package org.sparsedespeckle.core.internal.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sparsedespeckle.core.internal.raster.Plane;

/** A set of patches, with statistics that the few among them with an edge or a ship do not move. */
record Patches(List<Patch> all) {
  private static final int SIDE = 16;
  private static final int FEWEST_SAMPLES = 64;
  private static final int MOST = 640;

  /** The deviation of one patch's lean under speckle whose neighbours are correlated. */
  private static final double LEAN_SCATTER = 0.3;

  /**
   * Cuts windows into patches, of which it takes a bounded number.
   *
   * @param step the distance of a patch's samples, so that it spans many grains of coarse speckle
   */
  static Patches of(List<Plane> windows, int step) {
    List<float[]> found = new ArrayList<>();
    for (Plane window : windows) {
      int across = Math.max(window.width() / (SIDE * step), 1);
      int down = Math.max(window.region().height() / (SIDE * step), 1);
      for (int i = 0; i < across * down; i++) {
        float[] samples = cut(window, i % across, across, i / across, down, step);
        if (samples.length >= FEWEST_SAMPLES) {
          found.add(samples);
        }
      }
    }
    int count = Math.min(found.size(), MOST);
    List<Patch> patches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      patches.add(Patch.of(found.get(i * found.size() / count)));
    }
    return new Patches(patches);
  }

  private static float[] cut(Plane window, int column, int across, int row, int down, int step) {
    int from = window.width() * column / across;
    int to = window.width() * (column + 1) / across;
    int top = window.top() + window.region().height() * row / down;
    int bottom = window.top() + window.region().height() * (row + 1) / down;
    float[] samples = new float[(to - from) * (bottom - top)];
    int count = 0;
    for (int y = top; y < bottom; y += step) {
      float[] line = window.row(y);
      for (int i = from; i < to; i += step) {
        if (!Float.isNaN(line[i])) {
          samples[count++] = line[i];
        }
      }
    }
    return count == samples.length ? samples : Arrays.copyOf(samples, count);
  }

  int size() {
    return all.size();
  }

  Patches where(Predicate<Patch> test) {
    return new Patches(all.stream().filter(test).toList());
  }

  double share(Predicate<Patch> test) {
    return (double) where(test).size() / Math.max(size(), 1);
  }

  /** Returns those whose rank by some measure lies between two shares: at least one, if any. */
  Patches slice(ToDoubleFunction<Patch> measure, double from, double to) {
    List<Patch> sorted = all.stream().sorted(Comparator.comparingDouble(measure)).toList();
    return new Patches(sorted.subList((int) (from * size()), (int) Math.ceil(to * size())));
  }

  /** Returns those that are nearly as free of edges and ships as the best. */
  Patches pure() {
    double best = slice(Patch::purity, 0.7, 1).typical(Patch::purity);
    return size() < 8 ? this : where(patch -> patch.purity() > 0.7 * best);
  }

  /** Returns the half with the least spread, which holds little but speckle. */
  Patches flat() {
    return slice(Patch::spread, 0, 0.5);
  }

  Patches map(DoubleUnaryOperator function) {
    List<Patch> mapped = new ArrayList<>();
    for (Patch patch : all) {
      float[] samples = patch.samples().clone();
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) function.applyAsDouble(samples[i]);
      }
      mapped.add(Patch.of(samples));
    }
    return new Patches(mapped);
  }

  /** Returns the mean of the middle half of some measure, or NaN if there are no patches. */
  double typical(ToDoubleFunction<Patch> measure) {
    double[] values = all.stream().mapToDouble(measure).sorted().toArray();
    double sum = 0;
    int skipped = values.length / 4;
    for (int i = skipped; i < values.length - skipped; i++) {
      sum += values[i];
    }
    return sum / (values.length - 2 * skipped);
  }

  double level() {
    return typical(Patch::level);
  }

  double spread() {
    return typical(Patch::spread);
  }

  double lean() {
    return typical(Patch::lean);
  }

  /** Returns the standard error of {@link #lean}. */
  double leanError() {
    double lean = lean();
    double scatter = 1.5 * typical(patch -> Math.abs(patch.lean() - lean));
    return Math.max(scatter, size() < 8 ? LEAN_SCATTER : LEAN_SCATTER / 2) / Math.sqrt(size());
  }
}
