package org.sparsedespeckle.cli.measure;

import java.util.Arrays;

/** The statistics of the ratio image, noisy over filtered intensity. */
public final class RatioStatistics {
  /** The histogram has this many bins between 0 and 1, and as many for each further unit. */
  public static final int BINS_PER_UNIT = 240;

  /** The histogram ends at this ratio. */
  public static final int MAX_RATIO = 8;

  private final Moments all = new Moments();
  private final Moments positive = new Moments();
  private final Moments logs = new Moments();
  private final long[] bins = new long[BINS_PER_UNIT * MAX_RATIO];

  RatioStatistics() {}

  void add(double noisy, double filtered) {
    if (filtered > 0) {
      double ratio = noisy / filtered;
      all.add(ratio);
      if (ratio > 0) {
        positive.add(ratio);
        logs.add(Math.log(ratio));
        if (ratio < MAX_RATIO) {
          bins[(int) (ratio * BINS_PER_UNIT)]++;
        }
      }
    }
  }

  RatioStatistics merge(RatioStatistics other) {
    all.merge(other.all);
    positive.merge(other.positive);
    logs.merge(other.logs);
    Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
    return this;
  }

  /** Returns the mean over the pixels whose filtered value is positive. */
  public double mean() {
    return all.mean();
  }

  /** Returns the number of positive ratios, on which the fit and the histogram rest. */
  public long fittedPixels() {
    return positive.count();
  }

  /** Returns the maximum-likelihood gamma law. */
  public GammaFit fit() {
    return GammaFit.fit(positive.mean(), logs.mean());
  }

  /** Returns the share of the positive ratios in a run of bins, the last one excluded. */
  public double share(int fromBin, int toBin) {
    return Arrays.stream(bins, fromBin, toBin).sum() / (double) Math.max(fittedPixels(), 1);
  }
}
