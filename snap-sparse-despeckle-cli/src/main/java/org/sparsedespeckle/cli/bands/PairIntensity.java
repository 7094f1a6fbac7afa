package org.sparsedespeckle.cli.bands;

import java.util.OptionalDouble;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.formats.band.Band;

/**
 * The intensity of two bands that hold i and q. Thread-safe.
 *
 * <p>A no-data value of 0 is also a valid part, and (0, 0) a valid sample. Such a pair is read
 * without it, and the filter tells the border's zeros from the dark pixels.
 */
public record PairIntensity(Band real, Band imaginary) implements SampleSource {
  static PairIntensity of(Band real, Band imaginary) {
    return new PairIntensity(keepingZeros(real), keepingZeros(imaginary));
  }

  static boolean missesZeros(Band part) {
    return part.noData().orElse(Double.NaN) == 0;
  }

  static Band keepingZeros(Band part) {
    OptionalDouble same = OptionalDouble.empty();
    return missesZeros(part) ? part.declaring(same, same, OptionalDouble.of(Double.NaN)) : part;
  }

  @Override
  public int width() {
    return real.width();
  }

  @Override
  public int height() {
    return real.height();
  }

  @Override
  public float[] read(Region region) {
    float[] samples = real.read(region);
    combine(samples, imaginary.read(region));
    return samples;
  }

  /** Replaces samples of i by their intensity with those of q. */
  public static void combine(float[] samples, float[] others) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) ((double) samples[i] * samples[i] + (double) others[i] * others[i]);
    }
  }
}
