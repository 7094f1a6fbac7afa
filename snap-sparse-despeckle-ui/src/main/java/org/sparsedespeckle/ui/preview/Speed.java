package org.sparsedespeckle.ui.preview;

import java.util.function.ToDoubleFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.ui.source.PreviewSource;

/**
 * How fast one thread filters, and what follows for a whole product.
 *
 * @param secondsPerPixel the time for each pixel of work, which includes pixels of the overlap
 * @param margin the pixels around a region that count as work
 */
record Speed(double secondsPerPixel, int margin) {
  /** A trial this long is not doubled in side, which would take up to four times as long. */
  private static final double LONG_TRIAL_SECONDS = 0.4;

  /** Trials end when they have taken this long in all, even if they are still speeding up. */
  private static final double BUDGET_SECONDS = 6;

  private static final int MAX_TRIALS = 12;

  /** A repeat that takes at least this share of the best time shows that compilation is over. */
  private static final double STEADY = 0.9;

  /**
   * Times ever larger squares around a crop, up to the run's tile, then repeats the last until the
   * JIT compiler has stopped improving it.
   *
   * @param overlap how far the filter reads beyond a region. Each stage needs less than the one
   *     before, so half of it counts as work.
   * @param trial filters a region and returns the seconds that it took
   */
  static Speed measure(
      Region image, Region crop, int tileSize, int overlap, ToDoubleFunction<Region> trial) {
    int margin = overlap / 2;
    Region region = crop;
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int i = 0; i < MAX_TRIALS && spent < BUDGET_SECONDS; i++) {
      double seconds = trial.applyAsDouble(region);
      spent += seconds;
      double rate = seconds / work(region, image, margin);
      boolean steady = rate >= STEADY * best;
      best = Math.min(best, rate);
      Region larger = doubled(region, image, tileSize);
      boolean last = i + 1 == MAX_TRIALS || spent >= BUDGET_SECONDS;
      if (!last && seconds < LONG_TRIAL_SECONDS && larger.size() > region.size()) {
        region = larger;
        best = Double.POSITIVE_INFINITY;
      } else if (steady) {
        break;
      }
    }
    return new Speed(best, margin);
  }

  /** Returns the seconds for so many bands of one size. A tile is never shared between threads. */
  double seconds(Region image, int bands, PreviewSource.Schedule schedule) {
    int side = schedule.tileSize();
    double total = 0;
    double largest = 0;
    for (int y = 0; y < image.height(); y += side) {
      for (int x = 0; x < image.width(); x += side) {
        double tile = work(new Region(x, y, side, side).intersect(image), image, margin);
        total += tile;
        largest = Math.max(largest, tile);
      }
    }
    return secondsPerPixel * Math.max(largest, bands * total / schedule.threads());
  }

  private static double work(Region region, Region image, int margin) {
    return region.grow(margin).intersect(image).size();
  }

  private static Region doubled(Region region, Region image, int tileSize) {
    int width = Math.min(Math.min(2 * region.width(), tileSize), image.width());
    int height = Math.min(Math.min(2 * region.height(), tileSize), image.height());
    int x = region.x() - (width - region.width()) / 2;
    int y = region.y() - (height - region.height()) / 2;
    return new Region(
        Math.max(0, Math.min(x, image.width() - width)),
        Math.max(0, Math.min(y, image.height() - height)),
        width,
        height);
  }
}
