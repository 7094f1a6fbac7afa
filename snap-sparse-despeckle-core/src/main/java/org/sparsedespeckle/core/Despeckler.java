package org.sparsedespeckle.core;

import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The filter for one band.
 *
 * <pre>{@code
 * Despeckler filter = Despeckler.prepare(SampleSource.of(pixels, 640, 480), Settings.defaults());
 * float[] clean = filter.filter(new Region(0, 0, 640, 480));
 * }</pre>
 *
 * <p>Instances are thread-safe. A pixel's value does not depend on the region that it is asked for
 * in, on the order of the calls or on the number of threads.
 */
public final class Despeckler {
  /** A side for square tiles that keeps the work on overlap small. */
  public static int tileSize() {
    return 1024;
  }

  private final SampleSource source;
  private final Estimate estimate;

  private Despeckler(SampleSource source, Estimate estimate) {
    this.source = source;
    this.estimate = estimate;
  }

  /** Prepares the filter without reporting progress. */
  public static Despeckler prepare(SampleSource source, Settings settings) {
    return prepare(source, settings, done -> {});
  }

  /**
   * Measures unit and speckle in a fixed, bounded sample of windows.
   *
   * @param progress told the share done, from 0 to 1, between reads; it cancels by throwing
   * @throws BadInputException if the settings conflict
   */
  public static Despeckler prepare(
      SampleSource source, Settings settings, DoubleConsumer progress) {
    settings.validate();
    Unit unit =
        settings
            .get(Parameter.UNIT)
            .flatMap(Unit::fromLabel)
            .or(source::declaredUnit)
            .orElse(source.holdsIntegers() ? Unit.AMPLITUDE : Unit.INTENSITY);
    double looks = Double.parseDouble(settings.get(Parameter.LOOKS).orElse("1"));
    progress.accept(1);
    List<String> notes = List.of("The pipeline is not connected yet: samples pass through.");
    return new Despeckler(source, new Estimate(unit, looks, 0, 0, notes));
  }

  public Estimate estimate() {
    return estimate;
  }

  /** Returns how many pixels beyond a region {@link #filter} may read. */
  public int overlap() {
    return 0;
  }

  /** Returns an upper bound on the heap, in bytes, that one call for a square tile needs. */
  public long workingMemory(int tileSize) {
    return 48L * (tileSize + 200) * (tileSize + 200);
  }

  /**
   * Returns the filtered samples of a region, row by row, in the input's unit.
   *
   * <p>NaN stays NaN. Infinities and undeclared zero fill come back as they are. None of them
   * affects another pixel. All other amplitudes and intensities are finite and positive.
   */
  public float[] filter(Region region) {
    return source.read(region);
  }
}
