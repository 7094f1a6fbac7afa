package org.sparsedespeckle.scenes.products;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Trial;
import org.sparsedespeckle.scenes.Warp;

/**
 * Random ground seen by a random radar, perhaps put on another grid and perhaps smoothed.
 *
 * @param speckle what the same steps make of flat ground of level 1
 */
public record RandomProduct(String description, Chip noisy, Chip truth, Chip speckle) {
  /** Draws a square product. */
  public static RandomProduct draw(Dice dice, int side) {
    Sensor sensor = Sensor.any(dice);
    Ground ground = Ground.any(dice, sensor == Sensor.MULTILOOK || sensor == Sensor.WHITE);
    Warp warp = warp(dice, sensor);
    int width = warp.sourceWidth(side, side);
    int height = warp.sourceHeight(side, side);
    Chip power = ground.draw(new Patterns(dice, width, height));
    if (sensor == Sensor.SPOTLIGHT) {
      power = Smoothing.gaussian(power, 1, 1);
    }
    Chip flat = power.with((x, y) -> 1);
    Chip speckle = sensor == Sensor.CLEAN ? flat : flat.under(sensor.draw(dice));
    String words =
        String.format(
            Locale.ROOT,
            "%s, %s, %s %.1f x %.1f at %.0f degrees",
            ground,
            sensor,
            warp.kernel(),
            warp.zoomX(),
            warp.zoomY(),
            Math.toDegrees(warp.turn()));
    RandomProduct product =
        new RandomProduct(words.toLowerCase(Locale.ROOT), power.times(speckle::get), power, speckle)
            .through("", band -> resample(warp, band, side));
    if (dice.chance(0.1)) {
      int box = 2 + dice.pick(1, 4, 0.5, 3, 0, 1);
      return product.through(", box " + box, band -> Smoothing.box(band, box));
    } else if (dice.chance(0.05)) {
      double blur = dice.scale(0.5, 2.5);
      return product.through(", blurred", band -> Smoothing.gaussian(band, blur, blur));
    }
    return product;
  }

  private static Warp warp(Dice dice, Sensor sensor) {
    if (dice.chance(sensor == Sensor.WHITE || sensor == Sensor.SPOTLIGHT ? 0.75 : 0.35)) {
      return Warp.NONE;
    }
    double zoom = dice.chance(0.55) ? dice.between(0.85, 1.15) : dice.scale(0.7, 3.5);
    zoom = dice.chance(0.2) ? Math.rint(zoom) : zoom;
    double stretch = dice.chance(0.6) ? 1 : dice.scale(1, Math.max(4.5 / zoom, 1));
    double degrees =
        switch (dice.pick(0.12, 0.6, 0.28)) {
          case 0 -> 0;
          case 1 -> dice.between(-20, 20);
          default -> dice.between(-45, 45);
        };
    Warp.Kernel kernel = Warp.Kernel.values()[dice.pick(0.42, 0.46, 0.12)];
    return new Warp(zoom * stretch, zoom, Math.toRadians(degrees), kernel);
  }

  /** A cubic overshoots, so it is taken of the amplitude. */
  private static Chip resample(Warp warp, Chip band, int side) {
    return warp.kernel() == Warp.Kernel.CUBIC
        ? warp.apply(band.map(Math::sqrt), side, side).map(v -> v * v + 1e-9)
        : warp.apply(band, side, side);
  }

  /** Returns the product after one more step. */
  RandomProduct through(String words, UnaryOperator<Chip> step) {
    return new RandomProduct(
        description + words, step.apply(noisy), step.apply(truth), step.apply(speckle));
  }

  public boolean hasSpeckle() {
    return speckle.looks() < 1e6;
  }

  public Trial trial() {
    return new Trial(noisy, truth);
  }
}
