package org.sparsedespeckle.core.internal.transform;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.Blur;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.speckle.LooksMap;

/** A map from intensity to a domain where speckle is additive, and back. Thread-safe. */
public interface Transform {
  /** The share of the pilot that stands in for a pixel at or under zero. */
  float STAND_IN = 0.2f;

  /** The local mean that a pixel is compared with. */
  Blur PILOT = Blur.gaussian(1.5);

  /** Transforms a region of a plane that covers the radius of {@link #PILOT} around it. */
  Plane forward(Plane intensity, Region region, LooksMap looks);

  /** Turns a row of denoised values into intensity. */
  void invert(float[] row);

  /** Returns the deviation of the noise at a grade of looks. */
  double sigma(int grade);

  /** Returns the factor on {@link #sigma} by a patch's mean, if the noise depends on that. */
  default Optional<DoubleUnaryOperator> noiseGain() {
    return Optional.empty();
  }

  /** Replaces each value by its magnitude. */
  static void magnitude(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Math.abs(row[i]);
    }
  }
}
