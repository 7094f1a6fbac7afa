package org.sparsedespeckle.scenes.products;

import java.util.Arrays;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.scenes.Warp;

/** Random patterns of one size, from which ground is composed. */
record Patterns(Dice dice, int width, int height) {
  /** A value for each parcel. */
  interface Level {
    double next();
  }

  /** Returns a smooth Gaussian field of deviation 1, whose hills have about a given width. */
  Chip ripple(double size) {
    double stretch = size > 1 && dice.chance(0.25) ? dice.scale(1, 4) : 1;
    double coarse = Math.max(size / 1.6, 1);
    double blur = size / coarse;
    boolean plain = coarse == 1 && stretch == 1;
    Warp warp =
        plain
            ? Warp.NONE
            : new Warp(coarse * stretch, coarse, dice.between(0, Math.PI), Warp.Kernel.BILINEAR);
    Chip noise =
        Chip.of(
            warp.sourceWidth(width, height),
            warp.sourceHeight(width, height),
            (x, y) -> dice.normal());
    double aspect = dice.scale(0.8, 1.25);
    double gain = Math.max(2 * Math.sqrt(Math.PI) * blur, 1);
    return warp.apply(
        Smoothing.gaussian(noise, blur * aspect, blur / aspect).map(v -> gain * v), width, height);
  }

  /** Returns a field of deviation 1 with detail of every size from a finest one up. */
  Chip fractal(double finest, double slope) {
    Chip sum = ripple(finest);
    double variance = 1;
    for (double size = 2.5 * finest; size < 20; size *= 2.5) {
      double weight = Math.pow(size / finest, slope);
      sum = add(sum, weight, ripple(size));
      variance += weight * weight;
    }
    double gain = 1 / Math.sqrt(variance);
    return sum.map(v -> gain * v);
  }

  /** Returns waves of deviation 1, whose crests bend. */
  Chip waves(double length) {
    double angle = dice.between(0, Math.PI);
    double east = 2 * Math.PI * Math.cos(angle) / length;
    double south = 2 * Math.PI * Math.sin(angle) / length;
    double bending = dice.between(0, 3);
    Chip bend = ripple(length * dice.scale(1, 4));
    return bend.with(
        (x, y) -> Math.sqrt(2) * Math.sin(east * x + south * y + bending * bend.get(x, y)));
  }

  /** Returns parcels of about an area: polygons or rectangles, perhaps long, at any angle. */
  Chip parcels(double area, Level level) {
    double stretch = Math.sqrt(dice.chance(0.4) ? dice.scale(1, 8) : 1);
    double across = Math.sqrt(area) * stretch;
    double down = Math.sqrt(area) / stretch;
    double angle = dice.chance(0.15) ? 0 : dice.between(0, Math.PI);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double reach = width + height;
    int columns = (int) (2 * reach / across) + 5;
    int rows = (int) (2 * reach / down) + 5;
    // The centres of rectangles lie on the middle lines of their rows.
    boolean rectangles = dice.chance(0.35);
    double[][] centres = new double[columns * rows][];
    return Chip.of(
        width,
        height,
        (x, y) -> {
          double u = (cos * x + sin * y + reach) / across + 2;
          double v = (cos * y - sin * x + reach) / down + 2;
          double nearest = Double.POSITIVE_INFINITY;
          double value = 0;
          int span = rectangles ? 0 : 1;
          for (int row = (int) v - span; row <= (int) v + span; row++) {
            for (int column = (int) u - 1; column <= (int) u + 1; column++) {
              int cell = row * columns + column;
              if (centres[cell] == null) {
                double south = rectangles ? 0.5 : dice.between(0, 1);
                centres[cell] =
                    new double[] {column + dice.between(0, 1), row + south, level.next()};
              }
              double dx = centres[cell][0] - u;
              double dy = centres[cell][1] - v;
              if (dx * dx + dy * dy < nearest) {
                nearest = dx * dx + dy * dy;
                value = centres[cell][2];
              }
            }
          }
          return value;
        });
  }

  /** Returns 1 on winding lines of about a width, and 0 beside them. */
  Chip lines(double spacing, double breadth) {
    double limit = 0.35 * breadth / spacing;
    return ripple(spacing).map(v -> Math.abs(v) < limit ? 1 : 0);
  }

  /** Returns discs and boxes of all sizes that hide each other, each of a shaded level. */
  Chip leaves(double smallest, Level level) {
    float[] canvas = new float[width * height];
    Arrays.fill(canvas, (float) level.next());
    double power = dice.between(1, 2);
    double shading = dice.between(0, 3);
    for (double cover = 2.0 * width * height; cover > 0; ) {
      double radius = Math.min(smallest * Math.pow(dice.between(1e-6, 1), -1 / power), 90);
      cover -= 3 * radius * radius;
      paint(canvas, radius, level.next(), shading * dice.normal() / radius);
    }
    return Chip.of(width, height, (x, y) -> canvas[y * width + x]);
  }

  private void paint(float[] canvas, double radius, double level, double slope) {
    double east = dice.between(0, width);
    double south = dice.between(0, height);
    double angle = dice.between(0, Math.PI);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double thinness = dice.scale(1, 4);
    boolean round = dice.chance(0.5);
    double reach = 1.5 * radius;
    for (int y = (int) Math.max(south - reach, 0); y < Math.min(south + reach, height); y++) {
      for (int x = (int) Math.max(east - reach, 0); x < Math.min(east + reach, width); x++) {
        double u = cos * (x - east) + sin * (y - south);
        double v = (cos * (y - south) - sin * (x - east)) * thinness;
        if ((round ? u * u + v * v : Math.max(u * u, v * v)) < radius * radius) {
          canvas[y * width + x] = (float) (level + slope * u);
        }
      }
    }
  }

  /** Returns 1 everywhere, or a field from 0 to 1 that confines something to parts of the scene. */
  Chip somewhere() {
    if (dice.chance(0.4)) {
      return Chip.of(width, height, (x, y) -> 1);
    }
    double bias = dice.between(-0.7, 1.3);
    double steepness = dice.scale(0.3, 10);
    return ripple(dice.scale(6, 50))
        .map(v -> Math.max(0, Math.min(0.5 + steepness * (v + bias), 1)));
  }

  static Chip add(Chip sum, double weight, Chip term) {
    return sum.with((x, y) -> sum.get(x, y) + weight * term.get(x, y));
  }
}
