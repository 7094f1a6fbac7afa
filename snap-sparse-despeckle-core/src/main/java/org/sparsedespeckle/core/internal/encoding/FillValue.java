package org.sparsedespeckle.core.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;

/**
 * Finds a value other than 0 that stands for missing pixels.
 *
 * <p>Fill covers solid areas with clean edges. A saturated or clipped value may cover areas too,
 * but it frays into single pixels among the speckle.
 */
final class FillValue {
  /** The shortest run of one value that speckle does not make, even on a finer grid. */
  private static final int RUN = 12;

  /** The least area of a fill, and of one that could also be a measurement. */
  private static final int FEWEST = 36;

  private static final int FEWEST_AMID = 1000;

  private static final int PROBE = 48;

  /** Values that are fill wherever they stand, if they lie far outside the band's range. */
  private static final float[] CUSTOMARY = {
    -99, -999, -999.9f, -9999.9f, -32767, -99999, -999999, 9999, 32767, 65535, 99999, 999999
  };

  private FillValue() {}

  /** Returns the fill that the windows show. */
  static OptionalDouble find(List<Plane> windows) {
    Map<Float, Integer> solid = new TreeMap<>();
    windows.forEach(window -> countRuns(window, solid));
    float value =
        solid.entrySet().stream()
            .filter(entry -> entry.getValue() >= FEWEST && entry.getKey() != 0)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Float.NaN);
    if (!Float.isNaN(value) && isFill(value, solid.getOrDefault(value, 0), windows)) {
      return OptionalDouble.of(value);
    }
    Extent all = Extent.of(windows, Float.NaN);
    for (float customary : CUSTOMARY) {
      boolean extreme = customary == all.low() || customary == all.high();
      if (extreme && Extent.of(windows, customary).isFarFrom(customary)) {
        return OptionalDouble.of(customary);
      }
    }
    return OptionalDouble.empty();
  }

  /** Looks at the corners and the middles of the sides, where a margin too thin to sample lies. */
  static OptionalDouble findAtEdges(BandReader reader, List<Plane> windows) {
    Region image = reader.image();
    long sampled = windows.stream().mapToLong(window -> window.region().size()).sum();
    if (sampled >= (long) image.width() * image.height()) {
      return OptionalDouble.empty();
    }
    List<Plane> all = new ArrayList<>(windows);
    for (int i : new int[] {0, 1, 2, 3, 5, 6, 7, 8}) {
      int x = Math.max(image.width() - PROBE, 0) * (i % 3) / 2;
      int y = Math.max(image.height() - PROBE, 0) * (i / 3) / 2;
      Region probe = new Region(x, y, PROBE, PROBE).intersect(image);
      all.add(reader.read(probe).copy(probe));
    }
    return find(all);
  }

  /** Returns the fill that was seen, and the customary ones that cannot be measurements. */
  static float[] all(OptionalDouble seen, SampleDistribution values) {
    DoubleStream.Builder fills = DoubleStream.builder();
    seen.ifPresent(fills);
    for (float customary : CUSTOMARY) {
      if (!values.isEmpty() && new Extent(values.min(), values.max()).isFarFrom(customary)) {
        fills.add(customary);
      }
    }
    double[] distinct = fills.build().distinct().toArray();
    float[] all = new float[distinct.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = (float) distinct[i];
    }
    return all;
  }

  private static boolean isFill(float value, int area, List<Plane> windows) {
    Extent rest = Extent.of(windows, value);
    if (value > rest.high() && rest.isFarFrom(value)) {
      return true;
    }
    // Saturation is the next step after the highest measurement.
    boolean saturated =
        value > rest.high() && value - rest.high() < 0.02 * (rest.high() - rest.low());
    if (value > rest.low() && value < rest.high() && area < FEWEST_AMID) {
      return false;
    }
    int edge = 0;
    int frayed = 0;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (int x = window.left(); x < window.right(); x++) {
          if (window.get(x, y) == value && bordersData(window, x, y)) {
            edge++;
            frayed += isShort(window, x, y, 1, 0) && isShort(window, x, y, 0, 1) ? 1 : 0;
          }
        }
      }
    }
    return frayed <= (saturated ? 0.01 : 0.05) * edge;
  }

  private static boolean bordersData(Plane window, int x, int y) {
    float value = window.get(x, y);
    return Math.abs(window.getOrNaN(x - 1, y) - value) > 0
        || Math.abs(window.getOrNaN(x + 1, y) - value) > 0
        || Math.abs(window.getOrNaN(x, y - 1) - value) > 0
        || Math.abs(window.getOrNaN(x, y + 1) - value) > 0;
  }

  /** Returns whether a pixel's run in some direction is short, with data at both ends. */
  private static boolean isShort(Plane window, int x, int y, int dx, int dy) {
    float value = window.get(x, y);
    int length = 1;
    for (int sign = -1; sign <= 1; sign += 2) {
      float next = value;
      for (int i = 1; next == value && length < RUN; i++) {
        next = window.getOrNaN(x + sign * i * dx, y + sign * i * dy);
        length += next == value ? 1 : 0;
      }
      if (Float.isNaN(next)) {
        return false;
      }
    }
    return length < RUN;
  }

  /** Adds up, for each value, about how many pixels lie in long and thick runs of it. */
  private static void countRuns(Plane window, Map<Float, Integer> solid) {
    int[] depth = new int[window.width()];
    for (int y = window.top(); y < window.bottom(); y++) {
      float[] row = window.row(y);
      float[] above = window.row(Math.max(y - 1, window.top()));
      int run = 0;
      for (int i = 0; i < row.length; i++) {
        run = i > 0 && row[i] == row[i - 1] ? run + 1 : 1;
        depth[i] = row[i] == above[i] ? depth[i] + 1 : 1;
        if ((run % RUN == 0 && depth[i] > 2) || (depth[i] % RUN == 0 && run > 2)) {
          solid.merge(row[i], RUN, Integer::sum);
        }
      }
    }
  }

  /** The range of some samples, which is empty if low exceeds high. */
  private record Extent(double low, double high) {
    static Extent of(List<Plane> windows, float except) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (Plane window : windows) {
        for (int y = window.top(); y < window.bottom(); y++) {
          for (float value : window.row(y)) {
            low = value < low && value != except ? value : low;
            high = value > high && value != except ? value : high;
          }
        }
      }
      return new Extent(low, high);
    }

    boolean isFarFrom(double value) {
      double gap = (high - low) / 2;
      return low > high || value > high + gap || value < low - gap || (value < 0 && low > 0);
    }
  }
}
