package org.sparsedespeckle.core.internal.encoding;

import java.util.Arrays;
import java.util.List;
import org.sparsedespeckle.core.internal.raster.Plane;

/** The distribution of a band's valid samples, wherever they lie. Immutable. */
final class SampleDistribution {
  private static final int MOST = 4096;
  private static final int PLENTY = 64;

  private final float[] sorted;
  private final float min;
  private final float max;
  private final double mean;
  private final double deviation;

  SampleDistribution(List<Plane> windows) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    int valid = 0;
    double sum = 0;
    double squares = 0;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (float value : window.row(y)) {
          low = value < low ? value : low;
          high = value > high ? value : high;
          if (!Float.isNaN(value)) {
            valid++;
            sum += value;
            squares += (double) value * value;
          }
        }
      }
    }
    min = low;
    max = high;
    mean = sum / valid;
    deviation = Math.sqrt(Math.max(squares / valid - mean * mean, 0));
    // An odd step does not keep to the same columns of the windows.
    sorted = every((valid / MOST) | 1, valid, windows);
    Arrays.sort(sorted);
  }

  private static float[] every(int step, int valid, List<Plane> windows) {
    float[] picked = new float[(valid + step - 1) / step];
    int count = 0;
    int wait = 0;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (float value : window.row(y)) {
          if (!Float.isNaN(value) && wait-- == 0) {
            picked[count++] = value;
            wait = step - 1;
          }
        }
      }
    }
    return picked;
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  /** Returns whether there are enough samples to show a speckle, if the band had one. */
  boolean isPlenty() {
    return sorted.length >= PLENTY;
  }

  float min() {
    return min;
  }

  float max() {
    return max;
  }

  /** Returns the value that a share of the samples lies under, or 0 if there are none. */
  double quantile(double share) {
    return isEmpty() ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  double median() {
    return quantile(0.5);
  }

  double mean() {
    return mean;
  }

  double deviation() {
    return deviation;
  }

  double shareBelow(float bound) {
    int count = 0;
    while (count < sorted.length && sorted[count] < bound) {
      count++;
    }
    return (double) count / Math.max(sorted.length, 1);
  }

  boolean areWhole() {
    for (float value : sorted) {
      if (value != Math.rint(value)) {
        return false;
      }
    }
    return true;
  }
}
