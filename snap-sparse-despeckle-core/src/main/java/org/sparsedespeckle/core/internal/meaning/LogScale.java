package org.sparsedespeckle.core.internal.meaning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.sparsedespeckle.core.internal.raster.FastMath;

/**
 * Finds the decibels in one step of a logarithm.
 *
 * <p>Speckle spreads over 0.8 to 8 dB, so its spread gives a power of ten. Its lean gives a second,
 * free estimate: the cube root of intensity is symmetric, so the exponent that makes flat patches
 * symmetric is a third of the nepers in a step. Texture and resampling lower that estimate and
 * noise removal raises it, so it overrules the power of ten only where neither can be the cause.
 *
 * @param decade the power of ten that suits the spread
 * @param agreement the free estimate over the decade
 * @param error the standard error of the agreement
 */
record LogScale(Shape shape, double decade, double agreement, double error) {
  private static final double WIDEST_DB = 8;
  private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

  /** The power of gamma speckle that has no lean: from 0.28 at one look to 1/3 at many. */
  private static final double SYMMETRIC_POWER = 0.315;

  /** No calibrated scene is darker than this, in dB. */
  private static final double DARKEST = -60;

  /** The natural logarithms of intensity and amplitude, and the decimal ones. */
  private static final double[] USUAL = {4.343, 8.686, 10, 20};

  static LogScale of(Shape shape) {
    // Thermal noise bends the dark areas most.
    Patches patches = shape.usable();
    if (shape.widening() < 0.85) {
      patches = patches.slice(Patch::level, 0.5, 1);
    }
    double spread = patches.flat().spread();
    double decade = decade(spread);
    double level = patches.level();
    double exponent = Math.max(-patches.flat().lean() / (3 * spread), 0);
    Patches flat = patches.flat();
    // Newton's steps: the lean grows by 3 spreads for each unit of the exponent.
    for (int i = 0; i < 2 && exponent * spread > 0.01; i++) {
      double factor = exponent;
      flat =
          patches
              .slice(Patch::spread, 0, 0.8)
              .map(sample -> FastMath.exp((float) (factor * (sample - level))))
              .slice(Patch::variation, 0, 0.7);
      exponent = Math.max(exponent - flat.lean() / (2.7 * spread), 0);
    }
    double expected = SYMMETRIC_POWER * NEPERS_PER_DB * decade;
    return new LogScale(
        shape, decade, exponent / expected, flat.leanError() / (2.7 * spread) / expected);
  }

  /** Returns the greatest of 1, 0.1, 0.01 and so on under which a spread can be speckle in dB. */
  static double decade(double spread) {
    double steps = 1;
    while (spread > WIDEST_DB * steps && steps < 1e9) {
      steps *= 10;
    }
    return 1 / steps;
  }

  /** Returns the spread in dB, if the decade is right. */
  double decibels() {
    return shape.flat().spread() * decade;
  }

  /** Returns whether the lean is that of speckle at the decade. */
  boolean isConfirmed() {
    return agreement > 0.5 && !isTooFine();
  }

  /** Returns whether the lean is more than speckle at the decade can have. */
  boolean isTooFine() {
    boolean flat = shape.contrast() < 0.45;
    if (!shape.spreadsEvenly() && !flat) {
      return false;
    }
    double most = flat ? (decibels() < 1 ? 2 : 3.2) : 1.6;
    return shape.leansDark() && agreement > most && agreement - 3 * error > most - 0.25;
  }

  /** Returns whether the spread is that of one look while the lean is that of many. */
  private boolean isTooCoarse() {
    return shape.leansDark() && decibels() > 3.8 && agreement + 2 * error < 0.72;
  }

  /** Returns the scale, or nothing if the decade is wrong and the lean too unsure to replace it. */
  OptionalDouble value(Values values) {
    double level = values.median() * decade;
    boolean calibrated = decade == 1 && level < -5 && level > -40 && (level < -8 || decibels() > 1);
    if (calibrated || !(isTooFine() || isTooCoarse())) {
      boolean tooDark = level < DARKEST && !isConfirmed() && (decade < 1 || values.areWhole());
      return OptionalDouble.of(tooDark ? decade / 10 : decade);
    } else if (error > 0.15 * agreement) {
      return OptionalDouble.empty();
    }
    double free = decade * agreement;
    double nearest = new BigDecimal(free).round(new MathContext(2)).doubleValue();
    double miss = 0.15;
    for (double usual : USUAL) {
      if (Math.abs(free / usual - 1) < miss) {
        miss = Math.abs(free / usual - 1);
        nearest = usual;
      }
    }
    return OptionalDouble.of(nearest);
  }
}
