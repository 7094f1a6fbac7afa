package org.sparsedespeckle.core.internal.samples;

import java.util.List;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;

/**
 * Converts samples to intensity relative to a level of the band itself, and back. All later steps
 * therefore see the same numbers whatever the band's unit and scale.
 *
 * @param nepers those in one step of a logarithm
 * @param zero the sample that stands for no power
 */
public record IntensityCodec(Unit unit, double nepers, double zero, double level) {
  /** Relative intensity stays within this factor of 1, which leaves a float room for sums. */
  private static final float RANGE = 1e30f;

  private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

  /** Takes the level halfway, in decibels, between the extremes of some windows of samples. */
  public static IntensityCodec linear(Unit unit, List<Plane> windows) {
    float[] ends = extremes(windows, 0, Double.POSITIVE_INFINITY);
    return new IntensityCodec(
        unit, 1, 0, ends[0] > ends[1] ? 1 : Math.sqrt((double) ends[0] * ends[1]));
  }

  /**
   * Returns the codec for a logarithm.
   *
   * @param scale the decibels in one step of the samples
   * @param typical a typical sample. Those over 300 dB from it do not set the level.
   */
  public static IntensityCodec logarithmic(double scale, double typical, List<Plane> windows) {
    float[] ends = extremes(windows, typical - 300 / scale, typical + 300 / scale);
    return logarithmic(scale, ends[0] > ends[1] ? 0 : (ends[0] + ends[1]) / 2.0);
  }

  /** Returns the codec for a logarithm, under which a given sample is 1. */
  public static IntensityCodec logarithmic(double scale, double level) {
    return new IntensityCodec(Unit.DB, scale * NEPERS_PER_DB, 0, level);
  }

  /**
   * Returns the codec for samples whose noise adds to them. Measured from a zero far below, they
   * are like an intensity of many looks, and the filter keeps their mean as they stand.
   */
  public static IntensityCodec additive(double zero, double typical) {
    return new IntensityCodec(Unit.INTENSITY, 1, zero, typical - zero);
  }

  private static float[] extremes(List<Plane> windows, double above, double below) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (Plane window : windows) {
      for (int y = window.top(); y < window.bottom(); y++) {
        for (float sample : window.row(y)) {
          if (sample > above && sample < below) {
            low = sample < low ? sample : low;
            high = sample > high ? sample : high;
          }
        }
      }
    }
    return new float[] {low, high};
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
              ? FastMath.exp((float) ((row[i] - level) * nepers))
              : unit.toIntensity((row[i] - zero) * inverse);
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
        samples[start + i] = (float) (FastMath.log(value) / nepers + level);
      } else if (zero != 0) {
        samples[start + i] = (float) (value * level + zero);
      } else {
        float sample = (float) (unit.fromIntensity(value) * level);
        boolean fits = sample >= Float.MIN_NORMAL && sample <= Float.MAX_VALUE;
        samples[start + i] = fits ? sample : sample > 1 ? Float.MAX_VALUE : Float.MIN_NORMAL;
      }
    }
  }
}
