package org.sparsedespeckle.op.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.bands.Request;

/**
 * The engine's plan for a product, once it is checked against what a SNAP product can hold. The
 * operator and the preview start from the same.
 */
public final class OperatorPlan {
  private final ProductDataset dataset;
  private final Plan plan;
  private final List<TargetBand> bands;
  private final Map<String, TargetBand> ratios = new LinkedHashMap<>();

  /**
   * Plans a run.
   *
   * @param withRatios whether the result has a ratio band for each filtered power
   * @param look whether pixels may be read, to see what bands without labels are
   * @throws BadInputException if the product or the choice of bands cannot be filtered
   */
  public OperatorPlan(Product product, Request request, boolean withRatios, boolean look) {
    dataset = new ProductDataset(product, request.matricesOnly());
    if (dataset.hasBursts()) {
      throw new BadInputException(
          "The product's bursts are not merged yet: run TOPSAR-Deburst first.");
    }
    plan = look ? Plan.of(dataset, request) : Plan.byLabels(dataset, request);
    bands = plan.filtered().stream().map(band -> new TargetBand(dataset, band)).toList();
    bands.stream()
        .filter(band -> withRatios && band.filtered().isPower())
        .forEach(band -> ratios.put(band.name() + "_ratio", band));
    checkNames();
    boolean named = request.bands().stream().anyMatch(name -> !name.isBlank());
    checkSizes(
        Stream.concat(
            bands.stream().flatMap(band -> read(band).stream()),
            named ? copied().stream() : Stream.empty()));
  }

  /**
   * Returns what the polarimetric operator asks for. As with SNAP's own, only matrices are kept.
   */
  public static Request polarimetric(Settings settings) {
    return new Request(settings, List.of(), Optional.empty(), true);
  }

  public Plan plan() {
    return plan;
  }

  public Settings settings() {
    return plan.request().settings();
  }

  /** Returns the filtered bands, in the plan's order. */
  public List<TargetBand> bands() {
    return bands;
  }

  /** Returns the names of the ratio bands, each with its filtered band, in order. */
  public Map<String, TargetBand> ratios() {
    return Collections.unmodifiableMap(ratios);
  }

  /** Returns the source's bands that are copied. */
  public List<Band> copied() {
    return plan.products().get(0).copied().stream().map(dataset::band).toList();
  }

  /** Returns the source's bands that a filtered one is made of. */
  public List<Band> read(TargetBand band) {
    return band.filtered().job().bands().stream().map(dataset::band).toList();
  }

  /** SNAP ignores the letter case of names. */
  private void checkNames() {
    Set<String> seen = new HashSet<>();
    Stream.of(
            copied().stream().map(Band::getName),
            bands.stream().map(TargetBand::name),
            ratios.keySet().stream())
        .flatMap(names -> names)
        .filter(name -> !seen.add(name.toLowerCase(Locale.ROOT)))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(
                  "The result would have two bands named '"
                      + name
                      + "': name only the bands to filter in sourceBands.");
            });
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
