package org.sparsedespeckle.core.internal.samples;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Converts samples to intensity relative to a level of the band itself, and back. All later steps
 * therefore see the same numbers whatever the band's unit and scale. Immutable.
 */
public final class IntensityCodec {
  /** Relative intensity stays within this factor of 1, which leaves a float room for sums. */
  private static final float RANGE = 1e30f;

  private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

  private final Unit unit;
  private final double level;

  /** Takes the level halfway, in decibels, between the extremes of some windows of samples. */
  public IntensityCodec(Unit unit, List<Plane> windows) {
    this.unit = unit;
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (float sample : window.row(y)) {
          if (unit == Unit.DB ? Math.abs(sample) < 300 : sample > 0) {
            low = sample < low ? sample : low;
            high = sample > high ? sample : high;
          }
        }
      }
    }
    if (low > high) {
      level = unit == Unit.DB ? 0 : 1;
    } else {
      level = unit == Unit.DB ? (low + high) / 2.0 : Math.sqrt((double) low * high);
    }
  }

  /** Returns the relative intensity on a region. Zero and negative measurements stay so. */
  public Plane decode(Plane samples, Region region) {
    Plane intensity = samples.copy(region);
    for (int y = intensity.top(); y < intensity.bottom(); y++) {
      decode(intensity.row(y));
    }
    return intensity;
  }

  private void decode(float[] row) {
    double inverse = 1 / level;
    for (int i = 0; i < row.length; i++) {
      double value =
          unit == Unit.DB
              ? FastMath.exp((float) ((row[i] - level) * NEPERS_PER_DB))
              : unit.toIntensity(row[i] * inverse);
      row[i] = (float) (Math.abs(value) > RANGE ? Math.copySign(RANGE, value) : value);
    }
  }

  /** Overwrites the samples of a plane's region wherever the plane has a value. */
  public void encode(Plane intensity, float[] samples) {
    for (int y = intensity.top(); y < intensity.bottom(); y++) {
      encode(intensity.row(y), samples, (y - intensity.top()) * intensity.width());
    }
  }

  private void encode(float[] row, float[] samples, int start) {
    for (int i = 0; i < row.length; i++) {
      float value = row[i];
      if (Float.isNaN(value)) {
        continue;
      }
      if (unit == Unit.DB) {
        samples[start + i] = (float) (FastMath.log(value) / NEPERS_PER_DB + level);
      } else {
        float sample = (float) (unit.fromIntensity(value) * level);
        boolean fits = sample >= Float.MIN_NORMAL && sample <= Float.MAX_VALUE;
        samples[start + i] = fits ? sample : sample > 1 ? Float.MAX_VALUE : Float.MIN_NORMAL;
      }
    }
  }
}
