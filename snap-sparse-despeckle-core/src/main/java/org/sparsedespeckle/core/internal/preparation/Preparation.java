package org.sparsedespeckle.core.internal.preparation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.band.BandEstimate;
import org.sparsedespeckle.core.band.Encoding;
import org.sparsedespeckle.core.band.Encoding.Content;
import org.sparsedespeckle.core.internal.encoding.DecodedBand;
import org.sparsedespeckle.core.internal.joint.CoregisteredGroup;
import org.sparsedespeckle.core.internal.pipeline.BandModel;
import org.sparsedespeckle.core.internal.pipeline.CopyPipeline;
import org.sparsedespeckle.core.internal.pipeline.JointPipeline;
import org.sparsedespeckle.core.internal.pipeline.MatrixModel;
import org.sparsedespeckle.core.internal.pipeline.MatrixPipeline;
import org.sparsedespeckle.core.internal.pipeline.Pipeline;
import org.sparsedespeckle.core.internal.pipeline.SinglePipeline;
import org.sparsedespeckle.core.internal.pipeline.SpeckledBand;
import org.sparsedespeckle.core.internal.speckle.GivenSpeckle;

/**
 * All that filters take from their settings and from the samples, as plain values. From these they
 * can be built anywhere, without reading a sample. {@link SavedFilters} stores them, so a change to
 * this record or to those in it needs a new format there.
 *
 * @param values the given value of each {@link Parameter}, or empty
 * @param images the extent of each band
 * @param bands empty for a matrix
 * @param stacks the groups that the bands of backscatter form under {@code joint}
 */
public record Preparation(
    List<String> values,
    List<Region> images,
    List<Band> bands,
    List<CoregisteredGroup> stacks,
    Optional<MatrixModel> matrix) {
  private static final String ALONE =
      "The band is filtered on its own: the others share no edges with it, are out of register, repeat its speckle, or are far noisier.";

  /** What was found in one band. */
  public record Band(Encoding encoding, BandModel model, List<String> notes) {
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

  /**
   * Measures bands, each in the light of those before it.
   *
   * @param progress told the share done between reads; it cancels by throwing
   */
  public static Preparation ofBands(
      List<? extends SampleSource> sources, Settings settings, DoubleConsumer progress) {
    List<Settings> each = Preconditions.ofBands(sources, settings);
    List<Band> bands = new ArrayList<>();
    DecodedBand.forEach(
        sources, each, progress, band -> bands.add(Band.measure(band, each.get(bands.size()))));
    // One odd band is copied, so that it does not hold up the rest.
    for (Band band : bands) {
      if (band.encoding().content() == Content.UNREADABLE
          && bands.stream().noneMatch(other -> other.encoding().isFiltered())) {
        throw new BadInputException(band.notes().get(0));
      }
    }
    List<Integer> places = backscatter(bands);
    List<CoregisteredGroup> stacks =
        isJoint(settings)
            ? JointPipeline.groups(
                speckled(places, sources, bands),
                i -> each.get(places.get(i)).isGiven(Parameter.LOOKS),
                () -> progress.accept(1))
            : List.of();
    return new Preparation(valuesOf(settings), imagesOf(sources), bands, stacks, Optional.empty());
  }

  /** Measures the elements of a polarimetric matrix. */
  public static Preparation ofMatrix(
      List<? extends SampleSource> elements, Settings settings, DoubleConsumer progress) {
    Preconditions.ofMatrix(elements, settings);
    Optional<MatrixModel> model = Optional.of(MatrixModel.measure(elements, settings, progress));
    return new Preparation(valuesOf(settings), imagesOf(elements), List.of(), List.of(), model);
  }

  public static boolean isJoint(Settings settings) {
    return settings.get(Parameter.JOINT).map(Boolean::parseBoolean).orElse(false);
  }

  public static List<Region> imagesOf(List<? extends SampleSource> sources) {
    return sources.stream().map(band -> new Region(0, 0, band.width(), band.height())).toList();
  }

  private static List<String> valuesOf(Settings settings) {
    return Stream.of(Parameter.values())
        .map(key -> settings.get(key).filter(any -> settings.isGiven(key)).orElse(""))
        .toList();
  }

  private static List<Integer> backscatter(List<Band> bands) {
    return IntStream.range(0, bands.size())
        .filter(i -> bands.get(i).isBackscatter())
        .boxed()
        .toList();
  }

  private static List<SpeckledBand> speckled(
      List<Integer> places, List<? extends SampleSource> sources, List<Band> bands) {
    return places.stream()
        .map(i -> new SpeckledBand(sources.get(i), bands.get(i).model()))
        .toList();
  }

  Settings settings() {
    Settings settings = Settings.defaults();
    for (int i = 0; i < values.size(); i++) {
      settings = settings.with(Parameter.values()[i], values.get(i));
    }
    return settings;
  }

  Preparation with(Settings settings) {
    return new Preparation(valuesOf(settings), images, bands, stacks, matrix);
  }

  /** Returns what was found in each of the sources that were measured. */
  public List<BandEstimate> estimates(List<? extends SampleSource> sources) {
    Settings settings = settings();
    if (matrix.isPresent()) {
      MatrixModel model = matrix.get();
      OptionalDouble none = OptionalDouble.empty();
      Encoding power = new Encoding(Content.BACKSCATTER, Unit.INTENSITY, 1, none, false);
      return Collections.nCopies(
          images.size(),
          Estimates.of(
              power,
              model.channel(),
              GivenSpeckle.of(settings),
              none,
              model.hasData(),
              model.notes()));
    }
    List<Settings> each = Preconditions.each(settings, bands.size());
    List<Integer> places = backscatter(bands);
    Set<Integer> alone = new HashSet<>(isJoint(settings) && places.size() > 1 ? places : List.of());
    stacks.forEach(stack -> outputs(stack, places).forEach(alone::remove));
    List<BandEstimate> estimates = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      SpeckledBand own = new SpeckledBand(sources.get(i), band.model());
      List<String> notes = new ArrayList<>(band.notes());
      if (alone.contains(i)) {
        notes.add(ALONE);
      }
      GivenSpeckle given =
          band.isBackscatter() ? GivenSpeckle.of(each.get(i)) : GivenSpeckle.NOTHING;
      estimates.add(
          Estimates.of(
              band.encoding(),
              own.model(),
              given,
              own.floorSample(),
              band.model().sampled() > 0,
              notes));
    }
    return estimates;
  }

  /**
   * Builds the pipelines for the sources that were measured. Each source is the output of one, and
   * the stacks come first.
   */
  public List<FilterGroup> groups(List<? extends SampleSource> sources) {
    Settings settings = settings();
    List<Integer> all = IntStream.range(0, images.size()).boxed().toList();
    if (matrix.isPresent()) {
      return List.of(
          new FilterGroup(all, all, new MatrixPipeline(sources, settings, matrix.get()), this));
    }
    List<Integer> places = backscatter(bands);
    List<SpeckledBand> speckled = speckled(places, sources, bands);
    Set<Integer> rest = new LinkedHashSet<>(all);
    // Given looks are in the bands' models, and their list would not fit a part of the bands.
    List<String> withoutLooks = valuesOf(settings.with(Parameter.LOOKS, null));
    List<FilterGroup> groups = new ArrayList<>();
    for (CoregisteredGroup stack : stacks) {
      List<Integer> inputs = stack.members().stream().map(places::get).toList();
      List<Integer> outputs = outputs(stack, places);
      groups.add(
          new FilterGroup(
              outputs,
              inputs,
              new JointPipeline(settings, stack, speckled),
              only(inputs, List.of(stack.alone()), withoutLooks)));
      outputs.forEach(rest::remove);
    }
    for (int i : rest) {
      Band band = bands.get(i);
      Pipeline pipeline =
          band.encoding().isFiltered()
              ? new SinglePipeline(settings, new SpeckledBand(sources.get(i), band.model()))
              : new CopyPipeline(sources.get(i));
      groups.add(
          new FilterGroup(
              List.of(i), List.of(i), pipeline, only(List.of(i), List.of(), withoutLooks)));
    }
    return groups;
  }

  private static List<Integer> outputs(CoregisteredGroup stack, List<Integer> places) {
    return stack.gainers().stream().map(stack.members()::get).map(places::get).toList();
  }

  private Preparation only(List<Integer> places, List<CoregisteredGroup> among, List<String> rest) {
    return new Preparation(
        rest,
        places.stream().map(images::get).toList(),
        places.stream().map(bands::get).toList(),
        among,
        matrix);
  }
}
