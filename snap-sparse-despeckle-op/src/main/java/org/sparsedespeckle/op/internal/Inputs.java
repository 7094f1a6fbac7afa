package org.sparsedespeckle.op.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.core.internal.bands.BandInfo;
import org.sparsedespeckle.core.internal.bands.BandJob;
import org.sparsedespeckle.core.internal.bands.BandPlan;
import org.sparsedespeckle.core.internal.bands.UnitLabels;

/**
 * What the filter is given for a product: the operator and the preview start from the same.
 *
 * @param bands the bands to filter, at least one, all of one size
 * @param copied the names of the bands to copy
 */
public record Inputs(List<Input> bands, List<String> copied, Settings settings) {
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
   * two bands that have neither a name nor a unit are i and q. Whoever gives a unit says that they
   * are not.
   *
   * @param ratios whether the result will have a ratio band for each filtered one
   * @throws BadInputException if the product or the choice of bands cannot be filtered
   */
  public static Inputs of(Product product, List<String> named, Settings settings, boolean ratios) {
    if (settings.get(Parameter.UNIT).isPresent()) {
      return byLabels(product, named, settings, ratios);
    }
    SourceBands source = new SourceBands(product);
    BandPlan plan =
        BandPlan.of(
            source.infos(),
            source.ruleNames(named),
            "sourceBands",
            job -> new BandSamples(source, job));
    return checked(product, source, plan, settings, ratios);
  }

  /** Chooses like {@link #of}, but reads no pixel, and so does not find unlabelled i and q. */
  public static Inputs byLabels(
      Product product, List<String> named, Settings settings, boolean ratios) {
    SourceBands source = new SourceBands(product);
    return checked(
        product, source, BandPlan.of(source.infos(), source.ruleNames(named)), settings, ratios);
  }

  private static Inputs checked(
      Product product, SourceBands source, BandPlan plan, Settings settings, boolean ratios) {
    if (source.hasBursts()) {
      throw new BadInputException(
          "The product's bursts are not merged yet: run TOPSAR-Deburst first.");
    }
    Inputs inputs =
        new Inputs(
            plan.jobs().stream().map(job -> input(source, plan, job, settings)).toList(),
            plan.copied().stream().map(name -> source.band(name).getName()).toList(),
            settings);
    List<BandJob> jobs = inputs.bands.stream().map(Input::job).toList();
    new BandPlan(jobs, inputs.copied, plan.chosen()).checkNames(ratios);
    checkSizes(product, jobs, plan.chosen() ? inputs.copied : List.of());
    return inputs;
  }

  /** Returns the names of the filtered bands. */
  public List<String> names() {
    return bands.stream().map(input -> input.job().name()).toList();
  }

  /** Returns what {@code Despeckler.prepare} takes, in the order of the names. */
  public List<SampleSource> sources() {
    return bands.stream().map(Input::labelled).toList();
  }

  /** Returns whether several bands are filtered together. */
  public boolean joint() {
    return bands.size() > 1 && settings.get(Parameter.JOINT).equals(Optional.of("true"));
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

  private static void checkSizes(Product product, List<BandJob> jobs, List<String> alsoNamed) {
    Map<String, String> examples = new TreeMap<>();
    for (BandJob job : jobs) {
      addSize(product.getBand(job.band().name()), examples);
      if (job.imaginary() != null) {
        addSize(product.getBand(job.imaginary().name()), examples);
      }
    }
    alsoNamed.forEach(name -> addSize(product.getBand(name), examples));
    if (examples.size() > 1) {
      throw new BadInputException(
          examples.entrySet().stream()
                  .map(example -> example.getValue() + " is " + example.getKey())
                  .collect(Collectors.joining(", ", "The bands differ in size (", ")"))
              + ": name bands of one size in sourceBands, or run Resample first.");
    }
  }

  private static void addSize(Band band, Map<String, String> examples) {
    examples.putIfAbsent(band.getRasterWidth() + " x " + band.getRasterHeight(), band.getName());
  }
}
