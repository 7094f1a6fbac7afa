package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.aggregation.Ceiling;
import org.sparsedespeckle.core.internal.meaning.DecodedBand;
import org.sparsedespeckle.core.internal.measuring.SpeckleEstimator;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.DarkZeros;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.Given;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;

/**
 * A band whose speckle is measured: the way from its samples to intensity that follows the model,
 * and the way back. Thread-safe.
 */
public final class SpeckledBand {
  private final BandReader reader;
  private final IntensityCodec codec;
  private final SpeckleModel model;
  private final List<Region> windows;
  private final int sampled;
  private final Optional<DarkZeros> darkZeros;
  private final Ceiling ceiling;

  /**
   * A region as the band holds it, and the intensity around it.
   *
   * @param intensity has the floor back, and NaN for no-data
   */
  @SuppressWarnings("ArrayRecordComponent") // Tiles are never compared.
  record Tile(float[] samples, Plane intensity) {}

  /** Measures a band's speckle, and tells {@code notes} of a doubt. */
  public SpeckledBand(DecodedBand band, Given given, Consumer<String> notes) {
    reader = band.reader();
    codec = band.codec();
    windows = band.windows().stream().map(Plane::region).toList();
    sampled = band.windows().stream().mapToInt(window -> window.count(window.region())).sum();
    boolean zeros = band.windows().stream().anyMatch(Plane::hasZero);
    model =
        SpeckleEstimator.of(
            band.windows(),
            zeros ? sample(Optional.of(DarkZeros.ANY)) : band.windows(),
            given,
            notes);
    Correlation correlation = model.main().correlation();
    double grain = Math.max(correlation.grainX(), correlation.grainY());
    darkZeros =
        zeros && model.floor().isPresent()
            ? Optional.of(
                DarkZeros.of(
                    model.floor().power(),
                    grain,
                    windows.stream().map(w -> Plane.of(w, reader.raw(w))).toList()))
            : Optional.empty();
    ceiling = new Ceiling(correlation);
  }

  public SpeckleModel model() {
    return model;
  }

  /** Returns the sample that stands for the noise floor, if there is one. */
  public OptionalDouble floorSample() {
    if (!model.floor().isPresent()) {
      return OptionalDouble.empty();
    }
    float[] sample = new float[1];
    codec.encode(Plane.of(new Region(0, 0, 1, 1), new float[] {model.floor().power()}), sample);
    return OptionalDouble.of(sample[0]);
  }

  /** Returns the band's filter, for a share of the looks that were measured. */
  Cleaner cleaner(Recipe recipe, double share) {
    return new Cleaner(
        recipe,
        model.withLooksTimes(share),
        () -> windows.stream().map(w -> read(w, 0).intensity()).toList());
  }

  Region image() {
    return reader.image();
  }

  /** Returns where the band's sample of windows lies. */
  List<Region> windows() {
    return windows;
  }

  /** Returns how far beyond a tile's intensity its samples are read. */
  int reach() {
    return reach(darkZeros);
  }

  private static int reach(Optional<DarkZeros> rule) {
    return BandReader.REACH + rule.map(DarkZeros::reach).orElse(0);
  }

  /** Returns how many pixels of the windows hold data. */
  int sampled() {
    return sampled;
  }

  /** Reads a region, and the intensity within a margin of it. */
  Tile read(Region region, int margin) {
    Tile tile = read(region, margin, darkZeros);
    model.floor().addTo(tile.intensity());
    return tile;
  }

  private List<Plane> sample(Optional<DarkZeros> rule) {
    return windows.stream().map(window -> read(window, 0, rule).intensity()).toList();
  }

  private Tile read(Region region, int margin, Optional<DarkZeros> rule) {
    Region wanted = region.grow(margin).intersect(image());
    Region wide = wanted.grow(reach(rule)).intersect(image());
    Plane samples = Plane.of(wide, reader.raw(wide));
    float[] own = samples.toArray(region);
    Plane measurements = rule.isPresent() ? samples.copy(wide) : samples;
    reader.blank(measurements);
    Plane intensity = codec.decode(measurements, rule.isPresent() ? wide : wanted);
    rule.ifPresent(zeros -> zeros.restore(samples, intensity));
    return new Tile(own, rule.isPresent() ? intensity.copy(wanted) : intensity);
  }

  /** Returns a tile's samples with an estimate in their place, wherever that has a value. */
  float[] write(Tile tile, Plane estimate) {
    ceiling.apply(tile.intensity(), estimate);
    model.floor().removeFrom(estimate);
    codec.encode(estimate, tile.samples());
    return tile.samples();
  }
}
