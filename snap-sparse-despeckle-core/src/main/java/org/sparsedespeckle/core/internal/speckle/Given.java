package org.sparsedespeckle.core.internal.speckle;

import java.util.Optional;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** What the user stated of a band's speckle, with NaN for what is left to be measured. */
public record Given(double looks, double grainX, double grainY) {
  public static final Given NOTHING = new Given(Double.NaN, Double.NaN, Double.NaN);

  public static Given of(Settings settings) {
    Optional<String[]> grain = settings.get(Parameter.GRAIN).map(text -> text.split("x", -1));
    return new Given(
        settings.get(Parameter.LOOKS).map(Double::valueOf).orElse(Double.NaN),
        grain.map(axes -> Double.valueOf(axes[0])).orElse(Double.NaN),
        grain.map(axes -> Double.valueOf(axes[axes.length - 1])).orElse(Double.NaN));
  }

  public boolean hasLooks() {
    return !Double.isNaN(looks);
  }

  public boolean hasGrain() {
    return !Double.isNaN(grainX);
  }
}
