package org.sparsedespeckle.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.internal.encoding.DecodedBand;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.pipeline.BandModel;
import org.sparsedespeckle.core.internal.pipeline.JointPipeline;
import org.sparsedespeckle.core.internal.pipeline.MatrixModel;
import org.sparsedespeckle.core.internal.pipeline.MatrixPipeline;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;
import org.sparsedespeckle.core.internal.pipeline.SinglePipeline;
import org.sparsedespeckle.core.internal.pipeline.SpeckledBand;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;

/**
 * All that filters take from their settings and from the samples, as plain values. From these they
 * can be built anywhere, without reading a sample.
 *
 * @param values that of each {@link Parameter}, or empty
 * @param images the extent of each band
 * @param bands empty for a matrix
 * @param families those that the bands of backscatter form under {@code joint}
 */
record Preparation(
    List<String> values,
    List<Region> images,
    List<Band> bands,
    List<CoregisteredGroup> families,
    Optional<MatrixModel> matrix) {
  private static final String ALONE =
      "The band is filtered on its own: the others share no edges with it, are out of register, repeat its speckle, or are far noisier.";

  record Band(Encoding encoding, BandModel model, List<String> notes) {
    static Band measure(DecodedBand decoded, Settings settings) {
      List<String> notes = new ArrayList<>(decoded.notes());
      // What is measured in a layer or a difference is no speckle that its user would know.
      BandModel model =
          decoded.isBackscatter()
              ? SpeckledBand.measure(decoded, settings, GivenSpeckle.of(settings), notes::add)
              : SpeckledBand.measure(decoded, settings, GivenSpeckle.NOTHING, note -> {});
      return new Band(decoded.encoding(), model, notes);
    }

    boolean isBackscatter() {
      return encoding.content() == Content.BACKSCATTER;
    }
  }

  static Preparation ofBands(
      List<? extends SampleSource> sources, Settings settings, DoubleConsumer progress) {
    List<Band> bands = new ArrayList<>();
    DecodedBand.forEach(
        sources, settings, progress, band -> bands.add(Band.measure(band, settings)));
    // One odd band is copied, so that it does not hold up the rest.
    for (Band band : bands) {
      if (band.encoding().content() == Content.UNREADABLE
          && bands.stream().noneMatch(other -> other.encoding().isFiltered())) {
        throw new BadInputException(band.notes().get(0));
      }
    }
    List<CoregisteredGroup> families =
        isJoint(settings)
            ? JointPipeline.families(stack(sources, bands), () -> progress.accept(1))
            : List.of();
    return new Preparation(
        valuesOf(settings), imagesOf(sources), bands, families, Optional.empty());
  }

  static Preparation ofMatrix(
      List<? extends SampleSource> elements, Settings settings, DoubleConsumer progress) {
    Optional<MatrixModel> model = Optional.of(MatrixModel.measure(elements, settings, progress));
    return new Preparation(valuesOf(settings), imagesOf(elements), List.of(), List.of(), model);
  }

  static boolean isJoint(Settings settings) {
    return settings.get(Parameter.JOINT).map(Boolean::parseBoolean).orElse(false);
  }

  private static List<String> valuesOf(Settings settings) {
    return Stream.of(Parameter.values()).map(key -> settings.get(key).orElse("")).toList();
  }

  static List<Region> imagesOf(List<? extends SampleSource> sources) {
    return sources.stream().map(band -> new Region(0, 0, band.width(), band.height())).toList();
  }

  private static List<SpeckledBand> stack(List<? extends SampleSource> sources, List<Band> bands) {
    return IntStream.range(0, bands.size())
        .filter(i -> bands.get(i).isBackscatter())
        .mapToObj(i -> new SpeckledBand(sources.get(i), bands.get(i).model()))
        .toList();
  }

  private Settings settings() {
    Settings settings = Settings.defaults();
    for (int i = 0; i < values.size(); i++) {
      settings = settings.with(Parameter.values()[i], values.get(i));
    }
    return settings;
  }

  /** Builds a filter for each of the sources that were measured. */
  List<Despeckler> filters(List<? extends SampleSource> sources) {
    return matrix.isPresent() ? elementFilters(sources, matrix.get()) : bandFilters(sources);
  }

  private List<Despeckler> elementFilters(List<? extends SampleSource> sources, MatrixModel model) {
    Settings settings = settings();
    MatrixPipeline pipeline = new MatrixPipeline(sources, settings, model);
    OptionalDouble none = OptionalDouble.empty();
    Encoding power = new Encoding(Content.BACKSCATTER, Unit.INTENSITY, 1, none, false);
    Estimate estimate =
        new Estimate(power, model.channel(), GivenSpeckle.of(settings), none, model.notes());
    return IntStream.range(0, sources.size())
        .mapToObj(i -> new Despeckler(sources.get(i), pipeline.element(i), estimate, this))
        .toList();
  }

  private List<Despeckler> bandFilters(List<? extends SampleSource> sources) {
    Settings settings = settings();
    List<SpeckledBand> stack = isJoint(settings) ? stack(sources, bands) : List.of();
    List<Optional<Pipeline>> together = JointPipeline.of(settings, stack, families);
    List<Despeckler> filters = new ArrayList<>();
    int place = 0;
    for (Band band : bands) {
      SampleSource source = sources.get(filters.size());
      SpeckledBand own = new SpeckledBand(source, band.model());
      boolean member = stack.size() > 1 && band.isBackscatter();
      Optional<Pipeline> shared = member ? together.get(place++) : Optional.empty();
      List<String> notes = new ArrayList<>(band.notes());
      if (member && shared.isEmpty()) {
        notes.add(ALONE);
      }
      GivenSpeckle given = band.isBackscatter() ? GivenSpeckle.of(settings) : GivenSpeckle.NOTHING;
      Estimate estimate =
          new Estimate(band.encoding(), own.model(), given, own.floorSample(), notes);
      Pipeline pipeline = shared.orElseGet(() -> new SinglePipeline(settings, own));
      filters.add(new Despeckler(source, pipeline, estimate, this));
    }
    return List.copyOf(filters);
  }
}
