package org.sparsedespeckle.core;

import java.util.stream.IntStream;
import org.sparsedespeckle.scenes.Chip;
import org.sparsedespeckle.simulation.Scene;
import org.sparsedespeckle.simulation.Speckle;

/** The inputs and checks that several tests share. */
public final class Chips {
  private Chips() {}

  /** Returns speckle on even ground of level 1. */
  public static Chip speckle(int width, int height, double looks, double correlation, long seed) {
    return speckled(Chip.of(width, height, (x, y) -> 1), looks, correlation, seed);
  }

  static Chip speckled(Chip clean, double looks, double correlation, long seed) {
    return clean.under(Speckle.correlated(looks, correlation, correlation, seed));
  }

  static Chip scene(int width, int height) {
    return Chip.of(new Scene(width, height, 1));
  }

  static Settings preset(String name) {
    return Settings.defaults().with(Parameter.PRESET, name);
  }

  /** Returns whether every pixel is positive and finite. */
  static boolean isPositive(Chip band) {
    float[] pixels = band.pixels();
    return IntStream.range(0, pixels.length)
        .allMatch(i -> pixels[i] > 0 && Float.isFinite(pixels[i]));
  }
}
