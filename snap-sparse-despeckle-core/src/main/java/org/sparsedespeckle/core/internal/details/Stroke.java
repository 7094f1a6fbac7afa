package org.sparsedespeckle.core.internal.details;

import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.Correlation;

/** A straight run of touching pixels through a centre, one pixel wide. Immutable. */
final class Stroke {
  private final int[] dx;
  private final int[] dy;
  private final float error;

  /** Creates a stroke that reaches so many pixels to either side, in any direction. */
  Stroke(double angle, int length, Correlation correlation) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double major = Math.max(Math.abs(cos), Math.abs(sin));
    int arm = (int) Math.round(length * major);
    dx = new int[2 * arm + 1];
    dy = new int[dx.length];
    double variance = 0;
    for (int i = 0; i < dx.length; i++) {
      dx[i] = (int) Math.rint((i - arm) * cos / major);
      dy[i] = (int) Math.rint((i - arm) * sin / major);
      for (int j = 0; j <= i; j++) {
        variance += (i == j ? 1 : 2) * correlation.at(dx[i] - dx[j], dy[i] - dy[j]);
      }
    }
    error = (float) Math.sqrt(variance) / dx.length;
  }

  /** Returns the standard error of its mean in speckle that has a deviation of 1. */
  float error() {
    return error;
  }

  float mean(Plane plane, int x, int y) {
    float sum = 0;
    for (int i = 0; i < dx.length; i++) {
      sum += plane.get(x + dx[i], y + dy[i]);
    }
    return sum / dx.length;
  }
}
