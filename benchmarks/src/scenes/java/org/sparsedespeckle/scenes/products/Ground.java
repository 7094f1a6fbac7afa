package org.sparsedespeckle.scenes.products;

import org.sparsedespeckle.scenes.Chip;

/** Kinds of ground, each a mix of random layers in dB. */
enum Ground {
  /** Calm water or grass, perhaps with waves. */
  PLAIN,
  /** Parcels, some perhaps flooded. */
  FIELDS,
  /** Hills and woods, with detail of every size. */
  RELIEF,
  /** Texture as fine as a pixel, as land has at 30 m. */
  ROUGH,
  /** Parcels or relief with many bright points. */
  TOWN,
  /** Objects that hide each other, as in a photograph. */
  OBJECTS;

  /** Draws a kind. The coarser a product's pixels, the more of the ground's detail is in one. */
  static Ground any(Dice dice, boolean coarse) {
    return values()[dice.pick(0.08, 0.32, 0.22, coarse ? 0.45 : 0.1, 0.11, 0.14)];
  }

  /** Returns the reflectivity, which is about 1. */
  Chip draw(Patterns patterns) {
    Dice dice = patterns.dice();
    Chip level = base(patterns);
    if (this == ROUGH || (this != PLAIN && dice.chance(0.4))) {
      level = Patterns.add(level, 1, texture(patterns));
    }
    if (dice.chance(this == PLAIN ? 0.4 : this == OBJECTS ? 0.3 : 0.06)) {
      Chip waves = patterns.waves(dice.scale(this == OBJECTS ? 3 : 6, 40));
      level = Patterns.add(level, dice.scale(0.2, 1.5), waves.times(patterns.somewhere()::get));
    }
    for (double more = this == PLAIN ? 0.15 : 0.4; dice.chance(more); ) {
      double contrast = dice.chance(0.65) ? -dice.between(3, 16) : dice.between(2, 8);
      level = Patterns.add(level, contrast, patterns.lines(dice.scale(6, 50), dice.scale(1, 8)));
    }
    if (dice.chance(0.25)) {
      level = flooded(patterns, level);
    }
    Chip power = level.map(v -> Chip.power(Math.max(-40, Math.min(v, 40))));
    if (this == TOWN || dice.chance(0.2)) {
      double density = this == TOWN ? dice.scale(0.004, 0.06) : dice.scale(1e-4, 4e-3);
      power = Patterns.add(power, 1, points(patterns, density));
    }
    return this != ROUGH && dice.chance(0.5) ? blurred(power, dice.between(0.3, 1.3)) : power;
  }

  private static Chip blurred(Chip power, double width) {
    return Smoothing.gaussian(power, width, width);
  }

  private Chip base(Patterns patterns) {
    Dice dice = patterns.dice();
    if (this == PLAIN) {
      return scaled(patterns.ripple(dice.scale(8, 60)), dice.between(0, 1));
    } else if (this == OBJECTS) {
      return patterns.leaves(dice.scale(1.5, 12), () -> Chip.decibels(dice.between(0.03, 2)));
    } else if (this == FIELDS || (this != RELIEF && dice.chance(0.5))) {
      double spread = dice.between(0.7, 4);
      double water = dice.chance(0.4) ? dice.between(0.03, 0.45) : 0;
      double depth = dice.between(6, 16);
      Chip parcels =
          patterns.parcels(
              dice.scale(40, 8000), () -> dice.chance(water) ? -depth : spread * dice.normal());
      return Patterns.add(parcels, dice.between(0, 0.8), patterns.ripple(dice.scale(1.5, 12)));
    }
    Chip relief =
        dice.chance(0.35)
            ? patterns.ripple(dice.scale(1.5, 14))
            : patterns.fractal(dice.scale(0.8, 4), dice.between(-0.1, 0.8));
    return scaled(relief, dice.scale(0.4, 4.5));
  }

  /** Returns fine texture, which mostly has more bright spots than dark ones. */
  private Chip texture(Patterns patterns) {
    Dice dice = patterns.dice();
    double depth = this == ROUGH ? dice.between(0.3, 2.8) : dice.scale(0.15, 1.3);
    double lean = dice.between(-0.05, 0.45);
    double finest = this == ROUGH ? dice.between(0.25, 0.7) : dice.scale(0.4, 2);
    double least = dice.between(0, 0.8);
    return patterns
        .fractal(finest, dice.between(-1, 0.3))
        .map(v -> depth * Math.expm1(lean * v) / lean)
        .times(patterns.somewhere().map(share -> least + (1 - least) * share)::get);
  }

  private static Chip flooded(Patterns patterns, Chip level) {
    Dice dice = patterns.dice();
    Chip height = patterns.fractal(dice.scale(2, 19), dice.between(0.5, 1.2));
    double shore = dice.between(-1.5, 0.4);
    double depth = dice.between(4, 18);
    double showing = dice.between(0, 0.4);
    return level.with(
        (x, y) -> height.get(x, y) < shore ? showing * level.get(x, y) - depth : level.get(x, y));
  }

  private static Chip points(Patterns patterns, double density) {
    Dice dice = patterns.dice();
    Chip where = patterns.somewhere();
    double brightest = dice.scale(15, 1000);
    return blurred(
        where.map(share -> dice.chance(density * share) ? dice.scale(2, brightest) : 0),
        dice.between(0.2, 1));
  }

  private static Chip scaled(Chip field, double depth) {
    return field.map(v -> depth * v);
  }
}
