package org.sparsedespeckle.core.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * The brightness and the noise of a small square of a band, in the band's own numbers.
 *
 * @param noise the typical difference of two pixels a little apart, to which an edge adds little
 * @param skewness positive if the longer tail is on the bright side
 * @param ties the share of those pairs of pixels that are equal
 */
record BlockNoise(double level, double noise, double skewness, double ties) {
  private static final int SIDE = 16;
  private static final int LAG = 2;

  /** Cuts a window into blocks, and returns those that hold a pair of values. */
  static List<BlockNoise> of(Plane window) {
    int columns = Math.max(window.width() / SIDE, 1);
    int rows = Math.max(window.region().height() / SIDE, 1);
    int width = window.width() / columns;
    int height = window.region().height() / rows;
    List<BlockNoise> blocks = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int x = window.left() + i % columns * width;
      int y = window.top() + i / columns * height;
      blocks.add(of(window.toArray(new Region(x, y, width, height)), width));
    }
    blocks.removeIf(block -> Double.isNaN(block.noise));
    return blocks;
  }

  private static BlockNoise of(float[] samples, int width) {
    double sum = 0;
    int count = 0;
    for (float sample : samples) {
      if (!Float.isNaN(sample)) {
        sum += sample;
        count++;
      }
    }
    double level = sum / count;
    double squares = 0;
    double cubes = 0;
    double roots = 0;
    int pairs = 0;
    int ties = 0;
    for (int i = 0; i < samples.length; i++) {
      double off = Float.isNaN(samples[i]) ? 0 : samples[i] - level;
      squares += off * off;
      cubes += off * off * off;
      // Pairs lie along the rows and down the columns in turn.
      int other = i % 2 == 0 && i % width >= LAG ? i - LAG : i - LAG * width;
      double step = other < 0 ? Double.NaN : Math.abs((double) samples[i] - samples[other]);
      if (!Double.isNaN(step)) {
        roots += Math.sqrt(step);
        ties += step == 0 ? 1 : 0;
        pairs++;
      }
    }
    double root = roots / pairs;
    double skewness = squares > 0 ? cubes / squares / Math.sqrt(squares / count) : 0;
    return new BlockNoise(level, root * root, skewness, (double) ties / pairs);
  }
}
