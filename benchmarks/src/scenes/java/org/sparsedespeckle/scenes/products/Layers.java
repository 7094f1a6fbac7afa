package org.sparsedespeckle.scenes.products;

import org.sparsedespeckle.scenes.Chip;

/** Random bands of the kinds that products hold beside their backscatter. */
public final class Layers {
  private final Dice dice;
  private final Patterns patterns;

  private Layers(Dice dice, int side) {
    this.dice = dice;
    patterns = new Patterns(dice, side, side);
  }

  /** Draws a square band that is no backscatter. */
  public static Chip draw(Dice dice, int side) {
    Layers layers = new Layers(dice, side);
    return switch (dice.pick(0.17, 0.17, 0.14, 0.15, 0.27, 0.1)) {
      case 0 -> layers.height();
      case 1 -> layers.angle();
      case 2 -> layers.classes();
      case 3 -> layers.phase();
      case 4 -> layers.coherence();
      default -> layers.index();
    };
  }

  /** Draws what changed between two dates, in dB: mostly little, and in some parcels much. */
  public static Chip change(Dice dice, int side) {
    Patterns patterns = new Patterns(dice, side, side);
    double share = dice.between(0, 0.3);
    double all = dice.normal() * 0.7;
    double each = dice.between(0, 1.2);
    double much = dice.between(3, 15) * (dice.chance(0.5) ? 1 : -1);
    return patterns.parcels(
        dice.scale(200, 8000), () -> all + each * dice.normal() + (dice.chance(share) ? much : 0));
  }

  private Chip terrain() {
    return switch (dice.pick(0.6, 0.25, 0.15)) {
      case 0 -> patterns.fractal(dice.scale(0.7, 6), dice.between(0.7, 1.6));
      case 1 -> patterns.ripple(dice.scale(3, 40));
      default -> Patterns.add(patterns.waves(dice.scale(20, 150)), 1, patterns.ripple(20));
    };
  }

  private Chip height() {
    double relief = dice.scale(1, 600);
    double level = dice.chance(0.8) ? relief * dice.scale(1, 12) : relief * dice.normal();
    Chip height = terrain().map(v -> level + relief * v);
    Chip shore = dice.chance(0.2) ? height.map(v -> Math.max(v - level, 0)) : height;
    return dice.chance(0.4) ? shore.map(Math::rint) : shore;
  }

  /** An incidence angle on the ellipsoid or on the terrain, or a coordinate. */
  private Chip angle() {
    double level = dice.chance(0.85) ? dice.between(18, 50) : dice.between(-180, 180);
    Chip ground = terrain();
    Chip angle;
    if (dice.chance(0.25)) {
      double across = dice.scale(1e-5, 0.1);
      double down = across * dice.normal();
      angle = ground.with((x, y) -> level + across * x + down * y);
    } else {
      Chip slope =
          dice.chance(0.6)
              ? ground.with(
                  (x, y) -> ground.get(Math.max(x, 1), y) - ground.get(Math.max(x, 1) - 1, y))
              : patterns.fractal(dice.scale(0.2, 2), dice.between(-2, 0.5));
      double gain = dice.scale(0.5, 15) / Math.sqrt(slope.map(v -> v * v).mean());
      Chip steep = patterns.somewhere();
      angle =
          slope.with((x, y) -> Math.abs(level + gain * (0.2 + steep.get(x, y)) * slope.get(x, y)));
    }
    return switch (dice.pick(0.6, 0.2, 0.1, 0.1)) {
      case 0 -> angle;
      case 1 -> angle.map(Math::rint);
      case 2 -> angle.map(v -> Math.rint(100 * v));
      default -> angle.map(Math::toRadians);
    };
  }

  /** A mask, a land cover, dates or the numbers of parcels. */
  private Chip classes() {
    double[] codes = new double[dice.chance(0.7) ? 2 + dice.below(5) : 200];
    double highest = dice.chance(0.6) ? dice.scale(2, 256) : dice.scale(256, 2e9);
    double first = dice.chance(0.7) ? 0 : Math.rint(dice.scale(1, 1e9));
    for (int i = 0; i < codes.length; i++) {
      codes[i] = first + (highest < 12 ? i : Math.rint(dice.between(0, highest)));
    }
    if (dice.chance(0.5)) {
      return patterns.parcels(dice.scale(60, 8000), () -> codes[dice.below(codes.length)]);
    }
    Chip field = dice.chance(0.7) ? terrain() : patterns.fractal(0.5, dice.between(0, 0.8));
    int kinds = Math.min(codes.length, 8);
    return field.map(v -> codes[(int) Math.max(0, Math.min(kinds * (0.5 + v / 4), kinds - 1))]);
  }

  /** The phase of one image, or an interferogram's. */
  private Chip phase() {
    double fringes = dice.scale(0.1, 20);
    double middle = dice.chance(0.5) ? 0 : dice.between(-Math.PI, Math.PI);
    double noise = dice.chance(0.3) ? 100 : dice.scale(0.05, 2);
    double grain = dice.between(0.1, 2);
    Chip signal = dice.chance(0.5) ? terrain() : shares().map(v -> 4 * v - 2);
    Chip quiet = shares();
    Chip real = patterns.ripple(grain);
    Chip imaginary = patterns.ripple(grain);
    double gain = dice.chance(0.8) ? 1 : Math.toDegrees(1);
    double shift = dice.chance(0.8) ? 0 : Math.PI;
    return signal.with(
        (x, y) -> {
          double angle = middle + fringes * signal.get(x, y);
          double local = 2 * noise * quiet.get(x, y);
          double sin = Math.sin(angle) + local * imaginary.get(x, y);
          return gain * (Math.atan2(sin, Math.cos(angle) + local * real.get(x, y)) + shift);
        });
  }

  /** Returns a field from 0 to 1 that follows parcels or relief. */
  private Chip shares() {
    double middle = dice.between(-2.5, 2);
    double spread = dice.between(0.2, 1.8);
    Chip field =
        dice.chance(0.6)
            ? patterns.parcels(dice.scale(100, 6000), dice::normal)
            : patterns.fractal(dice.scale(1, 8), dice.between(0, 1));
    return field.map(v -> 1 / (1 + Math.exp(-middle - spread * v)));
  }

  /** A coherence as it is estimated in a box, or the entropy of two channels that have it. */
  private Chip coherence() {
    Chip truth = shares();
    double grain = dice.between(0.1, 0.9);
    int box = 3 + dice.below(8);
    Chip a = patterns.ripple(grain);
    Chip b = patterns.ripple(grain);
    Chip c = mixed(truth, a, patterns.ripple(grain));
    Chip d = mixed(truth, b, patterns.ripple(grain));
    Chip real = Smoothing.box(Patterns.add(a.times(c::get), 1, b.times(d::get)), box);
    Chip imaginary = Smoothing.box(Patterns.add(b.times(c::get), -1, a.times(d::get)), box);
    Chip first = Smoothing.box(Patterns.add(a.times(a::get), 1, b.times(b::get)), box);
    Chip second = Smoothing.box(Patterns.add(c.times(c::get), 1, d.times(d::get)), box);
    Chip coherence =
        truth.with(
            (x, y) ->
                Math.hypot(real.get(x, y), imaginary.get(x, y))
                    / Math.sqrt(first.get(x, y) * second.get(x, y)));
    double top = dice.chance(0.5) ? 100 : 255;
    return switch (dice.pick(0.6, 0.15, 0.25)) {
      case 0 -> coherence;
      case 1 -> coherence.map(v -> Math.rint(top * v));
      default -> coherence.map(v -> information((1 + v) / 2) + information((1 - v) / 2));
    };
  }

  private static double information(double share) {
    return share > 0 ? -share * Math.log(share) / Math.log(2) : 0;
  }

  private static Chip mixed(Chip share, Chip common, Chip own) {
    return share.with(
        (x, y) -> {
          double part = share.get(x, y);
          return part * common.get(x, y) + Math.sqrt(1 - part * part) * own.get(x, y);
        });
  }

  /** A noisy quantity between two bounds, such as an entropy, an anisotropy or an alpha angle. */
  private Chip index() {
    Chip truth = shares();
    int box = 3 + dice.below(7);
    Chip noise = Smoothing.box(patterns.ripple(dice.between(0.1, 0.9)), box);
    double strength = box * dice.between(0.15, 0.7);
    double top = dice.chance(0.7) ? 1 : 90;
    return truth.with(
        (x, y) -> top / (1 + (1 / truth.get(x, y) - 1) * Math.exp(strength * noise.get(x, y))));
  }
}
