package org.sparsedespeckle.cli.measure;

import java.util.Optional;
import org.sparsedespeckle.core.Region;

/**
 * Finds where to measure ENL. It looks at the noisy image alone, so that every filter of that image
 * is measured in the same place.
 */
public final class FlatWindow {
  private static final Candidate NONE = new Candidate(new Region(0, 0, 0, 0), 0);

  private record Candidate(Region window, double enl) {
    Candidate flatter(Candidate other) {
      return other.enl > enl ? other : this;
    }
  }

  private FlatWindow() {}

  /** Returns the square of highest ENL among those that are nine tenths valid and unsaturated. */
  public static Optional<Region> find(Channel noisy) {
    Region image = noisy.bounds();
    // The best of very many small windows is flat by luck, so large images get larger ones.
    int side = Math.min(image.width(), image.height()) >= 1024 ? 64 : 32;
    Candidate best =
        TileWalk.sum(image, NONE, tile -> search(noisy, tile, side), Candidate::flatter);
    return best.enl > 0 ? Optional.of(best.window) : Optional.empty();
  }

  private static Candidate search(Channel noisy, Region tile, int side) {
    int step = side / 2;
    Region read =
        new Region(tile.x(), tile.y(), tile.width() + step, tile.height() + step)
            .intersect(noisy.bounds());
    Frame frame = new Frame(tile, read);
    double[] intensity = noisy.intensity(read);
    Candidate best = NONE;
    for (int y = 0; y + side <= read.height(); y += step) {
      for (int x = 0; x + side <= read.width(); x += step) {
        Region window = new Region(read.x() + x, read.y() + y, side, side);
        Moments moments = new Moments();
        frame.forEach(window, i -> moments.add(intensity[i]));
        if (moments.enl() > best.enl
            && moments.mean() > 0
            && holdsSpeckle(frame, window, intensity)) {
          best = new Candidate(window, moments.enl());
        }
      }
    }
    return best;
  }

  /** Returns whether nine pixels in ten are valid, not zero, and under the window's maximum. */
  private static boolean holdsSpeckle(Frame frame, Region window, double[] intensity) {
    double max = Double.NEGATIVE_INFINITY;
    int atMax = 0;
    int valid = 0;
    for (int y = window.y(); y < window.y() + window.height(); y++) {
      for (int x = window.x(); x < window.x() + window.width(); x++) {
        double value = intensity[frame.index(x, y)];
        valid += Double.isNaN(value) || value == 0 ? 0 : 1;
        if (value > max) {
          max = value;
          atMax = 0;
        }
        atMax += value == max ? 1 : 0;
      }
    }
    return valid - atMax >= 0.9 * window.size();
  }
}
