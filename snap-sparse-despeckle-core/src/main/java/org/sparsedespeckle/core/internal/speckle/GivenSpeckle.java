package org.sparsedespeckle.core.internal.speckle;

import java.util.Optional;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/** What the user stated of a band's speckle, with NaN for what is left to be measured. */
public record GivenSpeckle(double looks, double grainX, double grainY) {
  public static final GivenSpeckle NOTHING = new GivenSpeckle(Double.NaN, Double.NaN, Double.NaN);

  public static GivenSpeckle of(Settings settings) {
    Optional<String[]> grain = settings.get(Parameter.GRAIN).map(text -> text.split("x", -1));
    return new GivenSpeckle(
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
