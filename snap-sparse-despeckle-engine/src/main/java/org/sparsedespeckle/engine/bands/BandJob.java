package org.sparsedespeckle.engine.bands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandLabels.Kind;

/**
 * One band to filter, unless its samples turn out to hold no speckle.
 *
 * @param name the filtered band's name
 * @param band the source band, or the real part of a complex pair
 * @param imaginary the imaginary part of a complex pair, or the band again if it holds both parts
 * @param decibels whether a complex pair's intensity is wanted in dB
 */
public record BandJob(String name, BandInfo band, @Nullable BandInfo imaginary, boolean decibels)
    implements Job {
  /** Returns the job for a band by itself, be it real or complex. */
  public static BandJob of(BandInfo band) {
    return new BandJob(band.name(), band, band.isComplex() ? band : null, false);
  }

  @Override
  public List<BandInfo> bands() {
    return Stream.concat(Stream.of(band), Stream.ofNullable(imaginary)).distinct().toList();
  }

  @Override
  public List<String> names() {
    return List.of(name);
  }

  @Override
  public Part origin(int place) {
    return Part.of(band);
  }

  public boolean isComplex() {
    return imaginary != null;
  }

  /** Returns the unit that the band's unit field states, if it does. */
  public Optional<Unit> declaredUnit() {
    if (imaginary == null) {
      return UnitLabels.parse(band.unit());
    }
    return Optional.of(decibels ? Unit.DB : Unit.INTENSITY);
  }

  /** Returns the settings for this band. A complex pair's unit is not the user's to set. */
  public Settings settings(Settings given) {
    return imaginary == null ? given : given.with(Parameter.UNIT, null);
  }

  /** Returns what the labels say that the band is. */
  public Kind kind() {
    if (imaginary != null) {
      return Kind.COMPLEX;
    } else if (BandNames.isContrast(name)) {
      return Kind.CONTRAST;
    }
    return BandNames.isBackscatter(name) && !BandNames.isLayer(name) ? Kind.BACKSCATTER : Kind.OPEN;
  }
}
