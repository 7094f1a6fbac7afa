package org.sparsedespeckle.op.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.engine.bands.BandPlan;
import org.sparsedespeckle.engine.bands.UnitLabels;

/**
 * What the filter is given for a product: the operator and the preview start from the same.
 *
 * @param bands the bands to filter, all of one size; none if there are matrices
 * @param matrices the polarimetric matrices to filter, all of one size
 * @param copied the names of the bands to copy
 * @param notes sentences for the log on the choice
 */
public record Inputs(
    List<Input> bands,
    List<Matrix> matrices,
    List<String> copied,
    Settings settings,
    List<String> notes) {
  /** The name of the metadata element that records a run. */
  public static final String RECORD = "Sparse_Despeckle";

  /** The label of a band for which SNAP has no unit. Some of SNAP's operators fail on no label. */
  public static final String UNKNOWN = "unknown";

  /**
   * One band to filter.
   *
   * @param job the band rule's decision, with the names of the product's bands
   * @param labelled the samples with all that is known about them, for core
   * @param stated the unit of the result, unless that is left to a guess
   */
  public record Input(
      BandJob job, BandSamples samples, SampleSource labelled, Optional<Unit> stated) {}

  /**
   * Chooses among the named bands, or among all if none is named. It reads pixels only to see if
   * bands that have neither a name nor a unit are a matrix, or i and q. Whoever gives a unit says
   * that they are not.
   *
   * @param ratios whether the result will have a ratio band for each filtered power
   * @throws BadInputException if the product or the choice of bands cannot be filtered
   */
  public static Inputs of(Product product, List<String> named, Settings settings, boolean ratios) {
    return choose(product, named, settings, ratios, settings.get(Parameter.UNIT).isEmpty());
  }

  /** Chooses like {@link #of}, but reads no pixel, and so goes by labels alone. */
  public static Inputs byLabels(
      Product product, List<String> named, Settings settings, boolean ratios) {
    return choose(product, named, settings, ratios, false);
  }

  /**
   * Chooses a product's matrices, or else forms them from its complex channels. As with SNAP's own
   * polarimetric filter, no other band is kept.
   *
   * @param look whether pixels may be read, to find a matrix without labels
   * @throws BadInputException if the product has neither
   */
  public static Inputs polarimetric(Product product, Settings settings, boolean look) {
    SourceBands source = new SourceBands(product);
    checkBursts(source);
    MatrixFinder finder = new MatrixFinder(source);
    List<Matrix> stored = finder.stored(source.infos(), look);
    List<Matrix> matrices = stored.isEmpty() ? finder.formed() : stored;
    checkSizes(matrices.stream().flatMap(matrix -> matrix.bands().stream()));
    return new Inputs(List.of(), matrices, List.of(), settings, finder.notes());
  }

  private static Inputs choose(
      Product product, List<String> named, Settings settings, boolean ratios, boolean look) {
    SourceBands source = new SourceBands(product);
    List<String> names = source.ruleNames(named);
    List<BandInfo> among = source.among(names);
    MatrixFinder finder = new MatrixFinder(source);
    List<Matrix> matrices = finder.stored(among, look);
    if (!matrices.isEmpty()) {
      return withCopies(
          source,
          among,
          new Inputs(List.of(), matrices, List.of(), settings, finder.notes()),
          ratios);
    }
    BandPlan plan =
        look
            ? BandPlan.of(source.infos(), names, "sourceBands", job -> new BandSamples(source, job))
            : BandPlan.of(source.infos(), names);
    checkBursts(source);
    Inputs inputs =
        new Inputs(
            plan.jobs().stream().map(job -> input(source, plan, job, settings)).toList(),
            List.of(),
            plan.copied().stream().map(name -> source.band(name).getName()).toList(),
            settings,
            finder.notes());
    List<BandJob> jobs = inputs.bands.stream().map(Input::job).toList();
    new BandPlan(jobs, inputs.copied, plan.chosen()).checkNames(ratios);
    Stream<String> read =
        jobs.stream()
            .flatMap(
                job -> Stream.concat(Stream.of(job.band()), Stream.ofNullable(job.imaginary())))
            .map(BandInfo::name);
    checkSizes(
        Stream.concat(read, plan.chosen() ? inputs.copied.stream() : Stream.empty())
            .map(product::getBand));
    return inputs;
  }

  /** Adds to the matrices that were found the other bands among which they were sought. */
  private static Inputs withCopies(
      SourceBands source, List<BandInfo> among, Inputs found, boolean ratios) {
    checkBursts(source);
    List<Band> parts = found.matrices.stream().flatMap(matrix -> matrix.bands().stream()).toList();
    checkSizes(parts.stream());
    List<String> copied =
        among.stream()
            .map(info -> source.band(info.name()))
            .filter(band -> !parts.contains(band))
            .map(Band::getName)
            .toList();
    List<String> notes = new ArrayList<>(found.notes);
    if (!copied.isEmpty()) {
      notes.add("Beside a matrix, no other band is filtered: " + String.join(", ", copied) + ".");
    }
    Inputs inputs = new Inputs(List.of(), found.matrices, copied, found.settings, notes);
    List<String> others = new ArrayList<>(copied);
    others.addAll(inputs.names());
    others.addAll(ratios ? inputs.ratios().keySet() : List.of());
    new BandPlan(List.of(), others, false).checkNames(false);
    return inputs;
  }

  private static void checkBursts(SourceBands source) {
    if (source.hasBursts()) {
      throw new BadInputException(
          "The product's bursts are not merged yet: run TOPSAR-Deburst first.");
    }
  }

  /** Returns the elements of all the matrices. */
  public List<Matrix.Element> elements() {
    return matrices.stream().flatMap(matrix -> matrix.elements().stream()).toList();
  }

  /** Returns the names of the filtered bands. */
  public List<String> names() {
    return matrices.isEmpty()
        ? bands.stream().map(input -> input.job().name()).toList()
        : elements().stream().map(Matrix.Element::name).toList();
  }

  /** Returns the samples to filter, in the order of the names. */
  public List<SampleSource> sources() {
    return matrices.isEmpty()
        ? bands.stream().map(Input::labelled).toList()
        : elements().stream().map(Matrix.Element::samples).toList();
  }

  /** Returns the names that ratio bands would have, each with its filtered band's, in order. */
  public Map<String, String> ratios() {
    Map<String, String> ratios = new LinkedHashMap<>();
    bands.forEach(input -> ratios.put(input.job().ratioName(), input.job().name()));
    elements().stream()
        .filter(Matrix.Element::diagonal)
        .forEach(element -> ratios.put(element.ratioName(), element.name()));
    return ratios;
  }

  /** Measures the speckle, and returns a filter for each of the names. */
  public List<Despeckler> prepare(DoubleConsumer progress) {
    if (matrices.isEmpty()) {
      return Despeckler.prepare(sources(), settings, progress);
    }
    List<Despeckler> filters = new ArrayList<>();
    for (int i = 0; i < matrices.size(); i++) {
      int done = i;
      filters.addAll(
          Despeckler.prepareMatrix(
              matrices.get(i).sources(),
              settings,
              share -> progress.accept((done + share) / matrices.size())));
    }
    return filters;
  }

  /** Returns whether several bands are filtered together. */
  public boolean joint() {
    return !matrices.isEmpty()
        || (bands.size() > 1 && settings.get(Parameter.JOINT).equals(Optional.of("true")));
  }

  private static Input input(SourceBands source, BandPlan plan, BandJob job, Settings settings) {
    BandSamples samples = new BandSamples(source, job);
    BandInfo q = job.imaginary();
    BandInfo band = inProduct(source, job.band());
    String name = job.name().equals(job.band().name()) ? band.name() : job.name();
    // A pair is filtered as power even if dB is wanted, since (0, 0) has no value in dB.
    BandJob linear = new BandJob(job.name(), job.band(), q, false);
    return new Input(
        new BandJob(name, band, q == null ? null : inProduct(source, q), job.decibels()),
        samples,
        plan.label(linear, samples, "Band '" + name + "'"),
        samples.isRescaled() ? Optional.empty() : UnitLabels.stated(job, settings));
  }

  private static BandInfo inProduct(SourceBands source, BandInfo info) {
    return new BandInfo(
        source.band(info.name()).getName(),
        info.unit(),
        info.expression(),
        info.coded(),
        info.integers(),
        info.guess());
  }

  private static void checkSizes(Stream<Band> bands) {
    Map<String, String> examples = new TreeMap<>();
    bands.forEach(
        band ->
            examples.putIfAbsent(
                band.getRasterWidth() + " x " + band.getRasterHeight(), band.getName()));
    if (examples.size() > 1) {
      throw new BadInputException(
          examples.entrySet().stream()
                  .map(example -> example.getValue() + " is " + example.getKey())
                  .collect(Collectors.joining(", ", "The bands differ in size (", ")"))
              + ": name bands of one size in sourceBands, or run Resample first.");
    }
  }
}
