package org.sparsedespeckle.core.internal.speckle;

/** The correlation of speckle along one axis, by lag. Immutable. */
public final class Correlation {
  public static final Correlation WHITE = new Correlation();

  private final double[] lags;

  /** Takes the correlations at lags 1, 2 and so on. The rest are zero. */
  public Correlation(double... lags) {
    this.lags = lags.clone();
  }

  public double at(int lag) {
    int distance = Math.abs(lag);
    return distance == 0 ? 1 : distance > lags.length ? 0 : lags[distance - 1];
  }

  /** Returns the share of the variance that is left in the mean of two neighbours. */
  public double pairVariance() {
    return (1 + at(1)) / 2;
  }

  /** Returns the correlation after neighbours are averaged in pairs. */
  public Correlation halved() {
    double[] halved = new double[(lags.length + 1) / 2];
    for (int lag = 1; lag <= halved.length; lag++) {
      halved[lag - 1] = (at(2 * lag - 1) + 2 * at(2 * lag) + at(2 * lag + 1)) / 4 / pairVariance();
    }
    return new Correlation(halved);
  }

  /**
   * Returns the variance that unit noise gives each cosine on {@code size} pixels. These are close
   * to the eigenvalues of its covariance, and the first is the gain of a plain mean.
   */
  public double[] spectrum(int size) {
    double[] spectrum = new double[size];
    double[] cosine = new double[size];
    for (int u = 0; u < size; u++) {
      for (int i = 0; i < size; i++) {
        cosine[i] = Math.sqrt((u == 0 ? 1.0 : 2.0) / size);
        cosine[i] *= StrictMath.cos(Math.PI * (i + 0.5) * u / size);
      }
      for (int i = 0; i < size * size; i++) {
        spectrum[u] += cosine[i / size] * cosine[i % size] * at(i / size - i % size);
      }
      spectrum[u] = Math.max(spectrum[u], 0);
    }
    return spectrum;
  }
}
