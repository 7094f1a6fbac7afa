package org.sparsedespeckle.scenes;

/** What becomes of the samples that the subtraction of thermal noise makes negative. */
public enum NoiseRemoval {
  KEPT("kept", 1, Double.NEGATIVE_INFINITY),
  /** SNAP's way. It subtracts before it calibrates, so the samples are large. */
  TINY("set to 1e-5", 3e5, 1e-5),
  ZERO("set to 0", 1, 0);

  /** The noise in the middle of the swath. It is 1.5 dB less on the left and more on the right. */
  private static final double FLOOR_DB = -23;

  private static final double WATER_DB = -27;
  private static final int LOOKS = 4;

  private final String description;
  private final double gain;
  private final double least;

  NoiseRemoval(String description, double gain, double least) {
    this.description = description;
    this.gain = gain;
    this.least = least;
  }

  public String description() {
    return description;
  }

  /** Returns the power that is subtracted in the middle of the swath. */
  public double floor() {
    return gain * Chip.power(FLOOR_DB);
  }

  /** Returns cross-polarised farmland of -24 to -16 dB, with water in its lower left quarter. */
  public Trial coast(int width, int height, long seed) {
    Chip signal =
        Grounds.farmland(width, height, seed)
            .times((x, y) -> Chip.power(-9))
            .filled((x, y) -> 2 * x < width && 2 * y >= height, Chip.power(WATER_DB));
    Chip floor = signal.with((x, y) -> floor() * Chip.power(3.0 * x / width - 1.5));
    Chip total = signal.with((x, y) -> gain * signal.get(x, y) + floor.get(x, y));
    Chip received = total.under(Trial.grd(seed));
    return new Trial(
        total.with((x, y) -> Math.max(received.get(x, y) - floor.get(x, y), least)),
        total.with((x, y) -> meanLeft(total.get(x, y), floor.get(x, y))));
  }

  /** Returns the mean of what is left of a speckled power, which clipping raises. */
  private double meanLeft(double total, double floor) {
    if (least < 0) {
      return total - floor;
    }
    // With whole looks, the gamma law's tail is a sum of Poisson terms.
    double rate = LOOKS * floor / total;
    double term = Math.exp(-rate);
    double tail = 0;
    for (int k = 1; k <= LOOKS; k++) {
      tail += term;
      term *= rate / k;
    }
    return total * (tail + term) - floor * tail;
  }
}
