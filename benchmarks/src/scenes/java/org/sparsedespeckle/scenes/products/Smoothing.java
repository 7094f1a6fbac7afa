package org.sparsedespeckle.scenes.products;

import java.util.Arrays;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.scenes.Chip;

/** Separable means, which repeat the band's edge. */
final class Smoothing {
  private Smoothing() {}

  static Chip gaussian(Chip band, double across, double down) {
    return apply(band, bell(across), bell(down));
  }

  static Chip box(Chip band, int side) {
    double[] taps = new double[side];
    Arrays.fill(taps, 1);
    return apply(band, taps, taps);
  }

  private static double[] bell(double width) {
    int radius = (int) Math.round(3 * width);
    double[] taps = new double[2 * radius + 1];
    Arrays.setAll(taps, i -> i == radius ? 1 : Math.exp(-Math.pow((i - radius) / width, 2) / 2));
    return taps;
  }

  private static Chip apply(Chip band, double[] across, double[] down) {
    return turned(turned(band, down), across);
  }

  /** Returns the transpose of the mean down the columns. */
  private static Chip turned(Chip band, double[] taps) {
    float[][] rows = new float[band.height()][];
    Arrays.setAll(rows, y -> band.read(new Region(0, y, band.width(), 1)));
    float[][] means = new float[band.height()][band.width()];
    double total = Arrays.stream(taps).sum();
    for (int y = 0; y < rows.length; y++) {
      for (int tap = 0; tap < taps.length; tap++) {
        int from = Math.max(0, Math.min(y + tap - taps.length / 2, rows.length - 1));
        add(means[y], (float) (taps[tap] / total), rows[from]);
      }
    }
    return Chip.of(
        /* width= */ band.height(),
        /* height= */ band.width(),
        (row, column) -> means[row][column]);
  }

  private static void add(float[] sums, float weight, float[] row) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] += weight * row[x];
    }
  }
}
