package org.sparsedespeckle.cli.measure;

import java.util.Arrays;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;

/** A band whose unit is settled. */
public record Channel(SampleSource source, Unit unit) {
  /** Returns the region of the whole band. */
  public Region bounds() {
    return new Region(0, 0, source.width(), source.height());
  }

  /** Returns the linear power of a region, with NaN for no-data and infinities. */
  public double[] intensity(Region region) {
    float[] samples = source.read(region);
    double[] intensity = new double[samples.length];
    Arrays.setAll(
        intensity,
        i -> {
          double power = unit.toIntensity(samples[i]);
          return Float.isFinite(samples[i]) && Double.isFinite(power) ? power : Double.NaN;
        });
    return intensity;
  }

  /** Returns this band converted to a unit, which it declares. */
  public SampleSource in(Unit target) {
    return new SampleSource() {
      @Override
      public int width() {
        return source.width();
      }

      @Override
      public int height() {
        return source.height();
      }

      @Override
      public Optional<Unit> declaredUnit() {
        return Optional.of(target);
      }

      @Override
      public float[] read(Region region) {
        float[] samples = source.read(region);
        for (int i = 0; target != unit && i < samples.length; i++) {
          samples[i] = (float) target.fromIntensity(unit.toIntensity(samples[i]));
        }
        return samples;
      }
    };
  }
}
