package org.sparsedespeckle.cli.measure;

/** The mean and variance of a stream of numbers. NaN is left out. */
final class Moments {
  private long count;
  // Sums are taken about the first value, so that a smooth area's variance does not cancel out.
  private double origin;
  private double sum;
  private double squares;

  void add(double value) {
    if (!Double.isNaN(value)) {
      if (count++ == 0) {
        origin = value;
      }
      sum += value - origin;
      squares += (value - origin) * (value - origin);
    }
  }

  Moments merge(Moments other) {
    if (count == 0) {
      origin = other.origin;
    }
    double shift = other.origin - origin;
    squares += other.squares + shift * (2 * other.sum + shift * other.count);
    sum += other.sum + shift * other.count;
    count += other.count;
    return this;
  }

  long count() {
    return count;
  }

  /** Returns the mean, which is NaN without values. */
  double mean() {
    return origin + sum / count;
  }

  double variance() {
    return Math.max(squares - sum * sum / count, 0) / count;
  }

  /** Returns the equivalent number of looks: the squared mean over the variance. */
  double enl() {
    return mean() * mean() / variance();
  }
}
