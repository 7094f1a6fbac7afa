package org.sparsedespeckle.core.internal.speckle;

import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Thermal noise that was subtracted from a band. Speckle multiplies signal and noise alike, so the
 * filter adds the noise back, and takes it off its result.
 *
 * @param power the noise's relative intensity, or 0 if none was subtracted
 */
public record NoiseFloor(float power) {
  public static final NoiseFloor NONE = new NoiseFloor(0);

  /** The share of the floor that a result keeps where no signal is left, so that it is positive. */
  private static final float LEAST = 0.03f;

  /** The share of the signal over the floor that a sharper estimate leaves. */
  private static final float SPARED = 0.5f;

  public boolean isPresent() {
    return power > 0;
  }

  /** Returns what the filter adds: enough for the noisier side of a swath. */
  public float added() {
    return EmpiricalConstants.FLOOR_MARGIN * power;
  }

  /** Adds the floor to measured intensity. */
  public void addTo(Plane intensity) {
    for (int y = intensity.top(); isPresent() && y < intensity.bottom(); y++) {
      float[] row = intensity.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] += added();
      }
    }
  }

  /**
   * Returns the least that an estimate may be lowered to on the word of a few samples. They may lie
   * under the floor, and the estimate would then be a hole.
   */
  public float spared(float estimate) {
    return Math.min(added() + SPARED * (estimate - added()), estimate);
  }

  /** Takes the floor off filtered intensity. */
  public void removeFrom(Plane intensity) {
    for (int y = intensity.top(); isPresent() && y < intensity.bottom(); y++) {
      float[] row = intensity.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.max(row[i] - added(), LEAST * power);
      }
    }
  }
}
