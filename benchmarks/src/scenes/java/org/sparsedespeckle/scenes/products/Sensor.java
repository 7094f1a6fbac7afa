package org.sparsedespeckle.scenes.products;

import org.sparsedespeckle.simulation.Speckle;

/** Kinds of speckle on the radar's own grid. */
enum Sensor {
  /** A few looks, sampled twice as finely as they resolve. */
  GRD,
  SINGLE_LOOK,
  /** One look or two, sampled several times as finely as they resolve. */
  SPOTLIGHT,
  /** Averaged in cells, so that neighbours hardly correlate. */
  MULTILOOK,
  /** Independent pixels. */
  WHITE,
  /** Any looks and any correlation. */
  OTHER,
  /** The mean of many dates. */
  MEAN,
  /** No speckle at all. */
  CLEAN;

  static Sensor any(Dice dice) {
    return values()[dice.pick(0.3, 0.14, 0.05, 0.13, 0.18, 0.09, 0.08, 0.03)];
  }

  /** Returns the speckle, which {@link #CLEAN} does not use. */
  Speckle draw(Dice dice) {
    return switch (this) {
      case GRD -> focused(dice, dice.between(2.6, 6), 0.42, 0.72);
      case SINGLE_LOOK -> focused(dice, 1, 0.55, 1);
      case SPOTLIGHT -> focused(dice, dice.chance(0.85) ? 1 : 2, 0.18, 0.55);
      case MULTILOOK -> focused(dice, dice.scale(1.7, 20), 0.72, 1);
      case WHITE, CLEAN -> Speckle.white(Math.max(dice.scale(0.6, 30), 1), dice.seed());
      case OTHER -> {
        double across = dice.between(0, 0.85);
        double down = dice.chance(0.6) ? across : dice.between(0, 0.85);
        yield Speckle.correlated(Math.max(dice.scale(0.7, 16), 1), across, down, dice.seed());
      }
      case MEAN ->
          dice.chance(0.3)
              ? Speckle.white(dice.scale(20, 1000), dice.seed())
              : focused(dice, dice.scale(12, 400), 0.42, 1);
    };
  }

  private static Speckle focused(Dice dice, double looks, double narrowest, double widest) {
    return Speckle.focused(
        looks,
        dice.between(narrowest, widest),
        dice.between(narrowest, widest),
        dice.between(0.6, 0.95),
        dice.seed());
  }
}
