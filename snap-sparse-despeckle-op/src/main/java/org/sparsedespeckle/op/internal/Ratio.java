package org.sparsedespeckle.op.internal;

import java.util.function.DoubleUnaryOperator;

/** The ratio image: what the filter took out, which should look like pure speckle of mean 1. */
public final class Ratio {
  private Ratio() {}

  /** Returns noisy over filtered intensity, and NaN where the pixel was not filtered. */
  public static float[] of(float[] noisy, float[] filtered, DoubleUnaryOperator toIntensity) {
    float[] ratio = new float[noisy.length];
    for (int i = 0; i < ratio.length; i++) {
      float value =
          (float) (toIntensity.applyAsDouble(noisy[i]) / toIntensity.applyAsDouble(filtered[i]));
      boolean zeroFill = noisy[i] == 0 && filtered[i] == 0;
      ratio[i] = Float.isFinite(value) && !zeroFill ? value : Float.NaN;
    }
    return ratio;
  }
}
