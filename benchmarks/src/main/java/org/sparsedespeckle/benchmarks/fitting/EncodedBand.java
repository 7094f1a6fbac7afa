package org.sparsedespeckle.benchmarks.fitting;

import org.sparsedespeckle.core.internal.encoding.NumberForm;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.products.Dice;
import org.sparsedespeckle.scenes.products.Layers;
import org.sparsedespeckle.scenes.products.RandomProduct;
import org.sparsedespeckle.scenes.products.Wear;

/**
 * A product as someone may have stored it. How often each way is drawn is what the networks expect
 * of a band before they see it.
 *
 * @param scale the decibels in one step of the numbers, if the form has a scale
 */
record EncodedBand(Chip numbers, NumberForm form, double scale) {
  static EncodedBand draw(Dice dice, RandomProduct product) {
    Chip power = calibrated(dice, product);
    int side = power.width();
    return switch (dice.pick(0.29, 0.22, 0.11, 0.06, 0.15, 0.03, 0.02, 0.12)) {
      case 0 -> new EncodedBand(intensity(dice, power), NumberForm.INTENSITY, 1);
      case 1 -> new EncodedBand(amplitude(dice, power), NumberForm.AMPLITUDE, 1);
      case 2 -> new EncodedBand(decibels(dice, power), NumberForm.DECIBELS, 1);
      case 3 -> decimal(dice, decibels(dice, power), NumberForm.DECIMAL);
      case 4 -> stretched(dice, logarithm(dice, power));
      case 5 -> change(dice, product.speckle());
      case 6 -> {
        Chip linear = dice.chance(0.5) ? power : power.map(EncodedBand::root);
        yield new EncodedBand(standardised(dice, linear).numbers, NumberForm.STANDARDISED, 1);
      }
      default -> new EncodedBand(Layers.draw(dice, side), NumberForm.LAYER, 1);
    };
  }

  /** Returns backscatter at a usual level, from which thermal noise may have been taken. */
  private static Chip calibrated(Dice dice, RandomProduct product) {
    double gain = Chip.power(dice.between(-26, -3));
    Chip noisy =
        switch (dice.pick(0.73, 0.15, 0.12)) {
          case 0 -> product.noisy();
          case 1 -> withOtherLooks(dice, product);
          default -> product.speckle();
        };
    noisy = dice.chance(0.3) ? withBrightSide(dice, noisy) : noisy;
    noisy = dice.chance(0.35) ? withTargets(dice, noisy) : noisy;
    if (dice.chance(0.72)) {
      return noisy.map(v -> gain * v);
    }
    double floor = Wear.quantile(product.truth(), dice.scale(0.01, 0.5)) * dice.between(0.1, 1);
    double least = new double[] {Double.NEGATIVE_INFINITY, 0, 1e-5, 1e-10}[dice.below(4)];
    return noisy.map(v -> Math.max(gain * (v - floor), least));
  }

  /** A mosaic may have a part that is smoother, and calm water has no texture. */
  private static Chip withOtherLooks(Dice dice, RandomProduct product) {
    int side = product.noisy().width();
    double seam = dice.between(0.1, 0.7) * side;
    double slant = dice.chance(0.5) ? 0 : dice.between(-0.5, 0.5);
    double left = dice.scale(0.02, 1);
    double water = dice.chance(0.4) ? dice.scale(0.02, 1) : Double.NaN;
    return product
        .noisy()
        .with(
            (x, y) -> {
              double speckle = product.speckle().get(x, y);
              if (x + slant * (y - side / 2.0) > seam) {
                return product.noisy().get(x, y);
              }
              return Double.isNaN(water)
                  ? product.truth().get(x, y) * (1 + left * (speckle - 1))
                  : water * speckle;
            });
  }

  /** Land may be far brighter than the sea or the shadow beside it. */
  private static Chip withBrightSide(Dice dice, Chip band) {
    double more = Chip.power(dice.between(5, 28));
    double shore = dice.between(0.15, 0.85) * band.width();
    double slant = dice.between(-0.5, 0.5);
    double width = dice.scale(0.3, 20);
    double less = dice.chance(0.5) ? 1 : 1 / Math.sqrt(more);
    return band.times(
        (x, y) -> less * (1 + more / (1 + Math.exp((shore + slant * (y - shore) - x) / width))));
  }

  /** Ships and roofs reach 60 dB over their ground, which the histogram's end must not mislead. */
  private static Chip withTargets(Dice dice, Chip band) {
    float[] samples = band.read(band.bounds());
    int width = band.width();
    double brightest = dice.between(25, 60);
    for (int left = (int) dice.scale(1, 60); left > 0; left--) {
      int middle = width + 1 + dice.below(samples.length - 2 * width - 2);
      double peak = Chip.power(dice.between(15, brightest));
      for (int i = 0; i < 9; i++) {
        int dx = i % 3 - 1;
        int dy = i / 3 - 1;
        samples[middle + dy * width + dx] += (float) (peak * Math.pow(0.3, dx * dx + dy * dy));
      }
    }
    return band.with((x, y) -> samples[y * width + x]);
  }

  private static double root(double power) {
    return Math.sqrt(Math.max(power, 0));
  }

  private static Chip atLevel(Chip band, double level) {
    double gain = level / Math.max(Wear.quantile(band, 0.7), 1e-9);
    return band.map(v -> gain * v);
  }

  private static Chip intensity(Dice dice, Chip power) {
    return switch (dice.pick(0.47, 0.25, 0.11, 0.08, 0.09)) {
      case 0 -> power;
      case 1 -> atLevel(power, dice.scale(0.2, dice.chance(0.4) ? 300 : 1e7));
      case 2 -> atLevel(power, dice.scale(300, 3e6)).map(Math::rint);
      case 3 -> atLevel(power, dice.scale(1e-10, 1e12));
      default -> bytes(power, dice.scale(0.005, 0.4), dice);
    };
  }

  private static Chip amplitude(Dice dice, Chip power) {
    Chip amplitude = power.map(EncodedBand::root);
    return switch (dice.pick(0.24, 0.22, 0.27, 0.06, 0.21)) {
      case 0 -> amplitude;
      case 1 -> atLevel(amplitude, dice.scale(1, 5000));
      case 2 -> atLevel(amplitude, dice.scale(15, 5000)).map(Math::rint);
      case 3 -> atLevel(amplitude, dice.scale(1e-5, 1e6));
      default -> {
        // A quicklook may have a black point and a tone curve.
        double black = dice.chance(0.25) ? Wear.quantile(amplitude, dice.scale(1e-3, 0.3)) : 0;
        double white = dice.chance(0.85) ? dice.scale(1e-4, 0.06) : dice.between(0.06, 0.9);
        double tone = dice.chance(0.25) ? dice.between(0.7, 1.2) : 1;
        yield bytes(amplitude.map(v -> Math.pow(Math.max(v - black, 0), tone)), white, dice);
      }
    };
  }

  /** Returns a picture of which at most some share is white, as bytes or from 0 to 1. */
  private static Chip bytes(Chip band, double white, Dice dice) {
    double top = Math.max(Wear.quantile(band, 1 - white), 1e-12);
    double step = top / 255 * (dice.chance(0.7) ? 1 : dice.scale(1, 4));
    Chip greys = greys(dice, band.map(v -> v / step));
    return dice.chance(0.15) ? greys.map(v -> v / 255) : greys;
  }

  private static Chip greys(Dice dice, Chip band) {
    Chip greys = band.map(v -> Math.max(0, Math.min(Math.rint(v), 255)));
    return dice.chance(0.2) ? Wear.jpeg(greys, (float) dice.between(0.6, 0.97)) : greys;
  }

  /** What is not positive is set to a least value. */
  private static Chip logarithm(Dice dice, Chip power) {
    double least = dice.between(-60, -30);
    return power.map(v -> v > 0 ? Chip.decibels(v) : least);
  }

  private static Chip decibels(Dice dice, Chip power) {
    double offset =
        switch (dice.pick(0.72, 0.22, 0.06)) {
          case 0 -> 0;
          case 1 -> dice.between(10, 90);
          default -> dice.between(-110, 130);
        };
    Chip decibels = logarithm(dice, power);
    boolean clipped = dice.chance(0.15);
    double low = clipped ? Wear.quantile(decibels, dice.scale(1e-3, 0.15)) : -200;
    double high = clipped ? Wear.quantile(decibels, 1 - dice.scale(1e-4, 0.05)) : 200;
    Chip shifted = decibels.map(v -> Math.max(low, Math.min(v, high)) + offset);
    return dice.chance(0.03) ? shifted.map(Math::rint) : shifted;
  }

  private static EncodedBand decimal(Dice dice, Chip decibels, NumberForm form) {
    double gain = Math.pow(10, 1 + dice.pick(0.35, 0.5, 0.15));
    Chip numbers = decibels.map(v -> gain * v);
    return new EncodedBand(dice.chance(0.85) ? numbers.map(Math::rint) : numbers, form, 1 / gain);
  }

  private static EncodedBand stretched(Dice dice, Chip decibels) {
    boolean fitted = dice.chance(0.5);
    double low =
        Wear.quantile(decibels, dice.scale(1e-4, 0.1)) - (fitted ? 0 : dice.between(0, 15));
    double high =
        Wear.quantile(decibels, 1 - dice.scale(1e-4, 0.05)) + (fitted ? 0 : dice.between(0, 15));
    double range = Math.max(high - low, 1);
    Chip shares = decibels.map(v -> (v - low) / range);
    return switch (dice.pick(0.44, 0.1, 0.1, 0.36)) {
      case 0 ->
          new EncodedBand(greys(dice, shares.map(v -> 255 * v)), NumberForm.STRETCHED, range / 255);
      case 1 ->
          new EncodedBand(
              shares.map(v -> Math.max(0, Math.min(v, 1))), NumberForm.STRETCHED, range);
      case 2 -> standardised(dice, decibels);
      default -> {
        double gain = dice.chance(0.25) ? dice.scale(0.05, 0.25) : dice.scale(2, 1000);
        double offset = dice.chance(0.6) ? 0 : dice.between(20, 70);
        Chip numbers = decibels.map(v -> gain * (v + offset));
        boolean whole = gain > 2 && dice.chance(0.5);
        yield new EncodedBand(
            whole ? numbers.map(Math::rint) : numbers, NumberForm.STRETCHED, 1 / gain);
      }
    };
  }

  /** The mean and the deviation are the band's own, or those of a whole collection. */
  private static EncodedBand standardised(Dice dice, Chip band) {
    double mean = band.mean();
    double own = Math.sqrt(band.map(v -> (v - mean) * (v - mean)).mean()) + 1e-12;
    boolean alone = dice.chance(0.5);
    double deviation = alone ? own : own * dice.scale(0.8, 2.5);
    double centre = alone ? mean : mean + deviation * dice.between(-0.3, 0.7);
    return new EncodedBand(
        band.map(v -> (v - centre) / deviation), NumberForm.STRETCHED, deviation);
  }

  /** The speckle turned by half a circle stands for that of the other date. */
  private static EncodedBand change(Dice dice, Chip speckle) {
    int last = speckle.width() - 1;
    Chip change = Layers.change(dice, speckle.width());
    Chip numbers =
        change.with(
            (x, y) ->
                change.get(x, y)
                    + Chip.decibels(speckle.get(x, y))
                    - Chip.decibels(speckle.get(last - x, last - y)));
    return dice.chance(0.15)
        ? decimal(dice, numbers, NumberForm.CHANGE)
        : new EncodedBand(numbers, NumberForm.CHANGE, 1);
  }
}
