package org.sparsedespeckle.core.internal.encoding;

import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.BandSample;

/** The customary unit: negative numbers are dB, integers amplitude, and other floats intensity. */
public final class PlainUnit {
  private PlainUnit() {}

  /**
   * Returns the given unit, else the declared one, else what the numbers' sign and type suggest.
   */
  public static Unit of(SampleSource clean, Settings settings) {
    return settings
        .get(Parameter.UNIT)
        .flatMap(Unit::fromLabel)
        .or(clean::declaredUnit)
        .orElseGet(
            () ->
                of(
                    clean,
                    new SampleDistribution(
                        BandSample.read(new BandReader(clean), done -> {}).windows())));
  }

  static Unit of(SampleSource clean, SampleDistribution values) {
    if (values.median() < 0) {
      return Unit.DB;
    }
    return clean.holdsIntegers() ? Unit.AMPLITUDE : Unit.INTENSITY;
  }
}
