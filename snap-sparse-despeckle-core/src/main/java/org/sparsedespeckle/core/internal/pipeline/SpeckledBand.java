package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.internal.aggregation.BrightnessCeiling;
import org.sparsedespeckle.core.internal.encoding.DecodedBand;
import org.sparsedespeckle.core.internal.measuring.SpeckleEstimator;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.samples.BandReader;
import org.sparsedespeckle.core.internal.samples.DarkZeros;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;
import org.sparsedespeckle.core.internal.speckle.Correlation;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;

/**
 * A band whose speckle is measured: the way from its samples to intensity that follows the model,
 * and the way back. Thread-safe.
 */
public final class SpeckledBand {
  private final BandReader reader;
  private final IntensityCodec codec;
  private final SpeckleModel model;
  private final BandModel measured;
  private final BrightnessCeiling ceiling;

  /**
   * A region as the band holds it, and the intensity around it.
   *
   * @param intensity has the floor back, and NaN for no-data
   */
  @SuppressWarnings("ArrayRecordComponent") // Tiles are never compared.
  record Tile(float[] samples, Plane intensity) {}

  /** Joins a band's samples to what was measured in them. */
  public SpeckledBand(SampleSource source, BandModel measured) {
    this.measured = measured;
    reader = new BandReader(source, measured.fills());
    codec = measured.codec();
    model = measured.speckle();
    ceiling = new BrightnessCeiling(model.main().correlation());
  }

  /** Measures a band's speckle, and tells {@code notes} of a doubt. */
  public static BandModel measure(
      DecodedBand band, Settings settings, GivenSpeckle given, Consumer<String> notes) {
    BandReader reader = new BandReader(band.source(), band.fills());
    List<Region> windows = band.windows().stream().map(Plane::region).toList();
    Function<Optional<DarkZeros>, List<Plane>> sample =
        rule ->
            windows.stream().map(w -> read(reader, band.codec(), w, 0, rule).intensity()).toList();
    boolean zeros = band.windows().stream().anyMatch(Plane::hasZero);
    List<Plane> withZeros = zeros ? sample.apply(Optional.of(DarkZeros.ANY)) : band.windows();
    SpeckleModel model = SpeckleEstimator.of(band.windows(), withZeros, given, notes);
    Correlation correlation = model.main().correlation();
    Optional<DarkZeros> darkZeros =
        zeros && model.floor().isPresent()
            ? Optional.of(
                DarkZeros.of(
                    model.floor().power(),
                    Math.max(correlation.grainX(), correlation.grainY()),
                    windows.stream().map(w -> Plane.of(w, reader.raw(w))).toList()))
            : Optional.empty();
    Supplier<List<Plane>> restored =
        () -> {
          List<Plane> planes = sample.apply(darkZeros);
          planes.forEach(model.floor()::addTo);
          return planes;
        };
    return new BandModel(
        band.fills(),
        band.codec(),
        model,
        darkZeros,
        MethodSettings.of(settings).fits(model, restored),
        windows,
        band.windows().stream().mapToInt(window -> window.count(window.region())).sum());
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

  /** Returns the band's filter, for its own model or one that is derived from it. */
  ZonedFilter zonedFilter(MethodSettings method, SpeckleModel speckle) {
    return new ZonedFilter(method, speckle, measured.fits());
  }

  Region image() {
    return reader.image();
  }

  /** Returns where the band's sample of windows lies. */
  List<Region> windows() {
    return measured.windows();
  }

  /** Returns how far beyond a tile's intensity its samples are read. */
  int halo() {
    return halo(measured.darkZeros());
  }

  private static int halo(Optional<DarkZeros> rule) {
    return BandReader.HALO + rule.map(DarkZeros::halo).orElse(0);
  }

  /** Returns how many pixels of the windows hold data. */
  int sampled() {
    return measured.sampled();
  }

  /** Reads a region, and the intensity within a margin of it. */
  Tile read(Region region, int margin) {
    Tile tile = read(reader, codec, region, margin, measured.darkZeros());
    model.floor().addTo(tile.intensity());
    return tile;
  }

  private static Tile read(
      BandReader reader,
      IntensityCodec codec,
      Region region,
      int margin,
      Optional<DarkZeros> rule) {
    Region wanted = region.grow(margin).intersect(reader.image());
    Region wide = wanted.grow(halo(rule)).intersect(reader.image());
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
