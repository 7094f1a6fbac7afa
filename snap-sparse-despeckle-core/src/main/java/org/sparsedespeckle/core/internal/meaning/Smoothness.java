package org.sparsedespeckle.core.internal.meaning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * What tells a layer from speckle. The second differences of speckle stop growing with the lag once
 * that exceeds the grain. Those of a height or an angle go on growing, and a mask has none.
 *
 * @param stepwise whether the band is made of areas of one value, like a mask
 * @param from2 by what factor the second differences grow from lag 2 to 4, or NaN if unknown
 * @param from4 the same from lag 4 to 8
 * @param from8 the same from lag 8 to 16
 * @param from16 the same from lag 16 to 32
 * @param step how many pixels apart the samples of a patch should lie
 */
record Smoothness(
    boolean stepwise, double from2, double from4, double from8, double from16, int step) {
  private static final int KINDS = 4;
  private static final int MOST_LINES = 256;

  static Smoothness of(List<Plane> windows, Patches patches, Values values) {
    // Areas at an extreme may be clipped speckle, and say nothing.
    Patches telling =
        patches.where(
            patch ->
                patch.spread() > 0
                    || (patch.level() > values.min() && patch.level() < values.max()));
    boolean stepwise =
        patches.size() > 0
            && (telling.size() == 0 || telling.share(patch -> isStepwise(patch, values)) > 0.75);
    double[] growth = new double[4];
    double coarsest = 1;
    for (int i = 0; i < growth.length; i++) {
      double across = growth(windows, 2 << i, 1, 0);
      double down = growth(windows, 2 << i, 0, 1);
      growth[i] = Math.min(across, down);
      coarsest = i == 1 ? Math.max(across, down) : coarsest;
    }
    // A scene's own edges make the differences grow at every lag, and a grain only at some.
    int step = coarsest > 2 ? 4 : coarsest > 1.55 ? 3 : coarsest > 1.2 && growth[2] < 1.15 ? 2 : 1;
    step = growth[0] > 1.3 || growth[2] < 1.15 ? step : 1;
    return new Smoothness(stepwise, growth[0], growth[1], growth[2], growth[3], step);
  }

  /** Few values, in runs: speckle that was rounded or clipped to few values has no runs. */
  private static boolean isStepwise(Patch patch, Values values) {
    if (!patch.hasAtMost(values.isClippedBelow() || values.isSaturated() ? KINDS + 2 : KINDS)) {
      return false;
    }
    float[] samples = patch.samples();
    int changes = 0;
    for (int i = 1; i < samples.length; i++) {
      changes += samples[i] == samples[i - 1] ? 0 : 1;
    }
    return patch.hasAtMost(2) || 3 * changes < samples.length;
  }

  /** Returns the median growth over a bounded number of rows or columns of the windows. */
  private static double growth(List<Plane> windows, int lag, int dx, int dy) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    int step = Math.max(windows.size() * 128 / MOST_LINES, 2);
    for (Plane window : windows) {
      int lines = dx == 1 ? window.region().height() : window.width();
      float[] line = new float[dx == 1 ? window.width() : window.region().height()];
      for (int at = 0; at < lines; at += step) {
        for (int i = 0; i < line.length; i++) {
          line[i] = window.get(window.left() + i * dx + at * dy, window.top() + i * dy + at * dx);
        }
        ratios.add(growth(line, lag));
      }
    }
    double[] sorted = ratios.build().filter(Double::isFinite).toArray();
    Arrays.sort(sorted);
    return sorted.length < 16 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Averages square roots, so that a few edges do not outweigh the noise. */
  private static double growth(float[] line, int lag) {
    double near = 0;
    double far = 0;
    int count = 0;
    for (int i = 2 * lag; i + 2 * lag < line.length; i++) {
      double first = Math.abs(2.0 * line[i] - line[i - lag] - line[i + lag]);
      double second = Math.abs(2.0 * line[i] - line[i - 2 * lag] - line[i + 2 * lag]);
      if (!Double.isNaN(first + second)) {
        near += Math.sqrt(first);
        far += Math.sqrt(second);
        count++;
      }
    }
    return count < 16 ? Double.NaN : far * far / (near * near);
  }

  /** Returns whether the differences grow over all lags at which speckle could level off. */
  boolean hasNoGrain() {
    return (from2 > 1.35 && from4 > 1.4 && from8 > 1.38 && !(from16 < 1.25)) || from4 > 2.95;
  }

  /** Returns whether the band has noise with a grain of a few pixels at most. */
  boolean isGrainy() {
    return !stepwise && !(from2 > 1.35 && from4 > 1.4);
  }
}
