package org.sparsedespeckle.scenes.products;

import java.util.SplittableRandom;

/** Seeded random choices. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed).split();
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a number whose logarithm is uniform. */
  public double scale(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  public double normal() {
    return random.nextGaussian();
  }

  /** Returns a whole number from 0 up to, but not including, a bound. */
  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** Returns the index of one of some weights, each as often as it weighs. */
  public int pick(double... weights) {
    double left = 0;
    for (double weight : weights) {
      left += weight;
    }
    left *= random.nextDouble();
    int index = 0;
    while (index < weights.length - 1 && (left -= weights[index]) >= 0) {
      index++;
    }
    return index;
  }

  long seed() {
    return random.nextLong();
  }
}
