package org.sparsedespeckle.core.internal.speckle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.internal.raster.Plane;

/** Standard deviations of Gaussian noise from the median absolute value, which ignores edges. */
public final class Mad {
  /** One over the upper quartile of the standard normal law. */
  private static final double KAPPA = 1.482602218505602;

  private Mad() {}

  /** Returns the deviation of values whose centre is zero. It overwrites them. */
  public static double aboutZero(double[] values) {
    if (values.length == 0) {
      return 0;
    }
    Arrays.setAll(values, i -> Math.abs(values[i]));
    Arrays.sort(values);
    return KAPPA * (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
  }

  /** Returns the paper's global noise level, from the diagonal band of the Haar wavelet. */
  public static double wavelet(List<Plane> windows) {
    DoubleStream.Builder details = DoubleStream.builder();
    for (Plane w : windows) {
      for (int y = w.top(); y + 1 < w.bottom(); y += 2) {
        for (int x = w.left(); x + 1 < w.right(); x += 2) {
          details.add((w.get(x, y) - w.get(x + 1, y) - w.get(x, y + 1) + w.get(x + 1, y + 1)) / 2);
        }
      }
    }
    return aboutZero(details.build().filter(Double::isFinite).toArray());
  }
}
