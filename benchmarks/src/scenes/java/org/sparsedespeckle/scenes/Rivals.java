package org.sparsedespeckle.scenes;

import java.util.List;

/** The classic filters that results are compared with. They take bands without gaps. */
public final class Rivals {
  private static final int[] RADII = {2, 3, 4, 5, 7, 9, 11};
  private static final double[] SHARES_OF_LOOKS = {0.1, 0.25, 0.5, 0.7, 1};

  private Rivals() {}

  /** Returns Lee's filter in a window of 7 x 7 pixels. */
  public static Chip lee(Chip noisy, double looks) {
    return lee(noisy, boxMean(noisy, 3), boxMean(noisy.times(noisy::get), 3), looks);
  }

  /** Returns the least error in dB that Lee's filter has with any of 35 windows and looks. */
  public static double bestLeeError(Trial trial) {
    Chip noisy = trial.noisy();
    double looks = trial.looks();
    double best = Double.POSITIVE_INFINITY;
    for (int radius : RADII) {
      Chip means = boxMean(noisy, radius);
      Chip squares = boxMean(noisy.times(noisy::get), radius);
      for (double share : SHARES_OF_LOOKS) {
        best = Math.min(best, lee(noisy, means, squares, share * looks).errorFrom(trial.truth()));
      }
    }
    return best;
  }

  private static Chip lee(Chip noisy, Chip means, Chip squares, double looks) {
    return noisy.with(
        (x, y) -> {
          double mean = means.get(x, y);
          double variance = squares.get(x, y) - mean * mean;
          double speckle = mean * mean / looks;
          return variance > speckle
              ? mean + (1 - speckle / variance) * (noisy.get(x, y) - mean)
              : mean;
        });
  }

  /** Returns Quegan's multi-temporal filter on means of 7 x 7 pixels. */
  public static List<Chip> quegan(List<Chip> dates) {
    List<Chip> means = dates.stream().map(date -> boxMean(date, 3)).toList();
    Chip common =
        dates
            .get(0)
            .with(
                (x, y) -> {
                  double sum = 0;
                  for (int i = 0; i < dates.size(); i++) {
                    sum += dates.get(i).get(x, y) / means.get(i).get(x, y);
                  }
                  return sum / dates.size();
                });
    return means.stream().map(mean -> mean.times(common::get)).toList();
  }

  /** Returns the mean of the part of a square window that lies in the band. */
  private static Chip boxMean(Chip band, int radius) {
    return turnedRowMeans(turnedRowMeans(band, radius), radius);
  }

  private static Chip turnedRowMeans(Chip band, int radius) {
    double[][] sums = new double[band.height()][band.width() + 1];
    for (int y = 0; y < band.height(); y++) {
      for (int x = 0; x < band.width(); x++) {
        sums[y][x + 1] = sums[y][x] + band.get(x, y);
      }
    }
    return Chip.of(
        /* width= */ band.height(),
        /* height= */ band.width(),
        (row, column) -> {
          int from = Math.max(column - radius, 0);
          int to = Math.min(column + radius + 1, band.width());
          return (sums[row][to] - sums[row][from]) / (to - from);
        });
  }
}
