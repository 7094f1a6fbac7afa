package org.sparsedespeckle.op;

import java.awt.image.RenderedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.util.ProductUtils;
import org.sparsedespeckle.engine.FilteredBand;
import org.sparsedespeckle.op.internal.OperatorPlan;
import org.sparsedespeckle.op.internal.TargetBand;

/** Builds the target product: its bands, and everything that it inherits from the source. */
final class TargetProduct {
  private final Product source;
  private final OperatorPlan plan;
  private final Logger log;
  private final ProductTemplate template;
  private final Product target;

  /** For each band of the target, the source band that it lies on. */
  private final Map<String, String> origins = new HashMap<>();

  /** For each i and q band of the source, the names of the bands that are made from it. */
  private final Map<String, List<String>> successors = new HashMap<>();

  /** The bands that were given to the filter and turned out to be copies. */
  private final Set<String> layers = new HashSet<>();

  /** The stored bands that stand for virtual ones of the source. */
  private List<Band> computed = List.of();

  private List<TargetLabel> labels;

  private TargetProduct(Product source, OperatorPlan plan, Logger log) {
    this.source = source;
    this.plan = plan;
    this.log = log;
    template = new ProductTemplate(source, plan.bands().get(0).origin());
    target = new ExactProduct(template.emptyProduct(source.getName() + "_Spk"), log);
    labels =
        plan.bands().stream().map(band -> TargetLabel.expected(band, plan.settings())).toList();
  }

  /** Builds the target, whose filtered and ratio bands show their namesakes in {@code tiles}. */
  static TargetProduct of(Product source, OperatorPlan plan, Product tiles, Logger log) {
    TargetProduct result = new TargetProduct(source, plan, log);
    result.build(tiles);
    return result;
  }

  Product product() {
    return target;
  }

  /** Returns the label that each filtered band has in the target. */
  List<TargetLabel> labels() {
    return labels;
  }

  /** Labels the filtered bands, and puts exact copies in place of those that are layers. */
  void relabel(List<TargetLabel> found) {
    labels = found;
    boolean replaced = false;
    for (int i = 0; i < found.size(); i++) {
      String name = plan.bands().get(i).name();
      boolean layer = found.get(i).basis() == TargetLabel.Basis.LAYER;
      if (layer && !isSignedBytes(source.getBand(name)) && layers.add(name)) {
        replaceByCopy(name);
        replaced = true;
      }
      target.getBand(name).setUnit(found.get(i).unit());
    }
    if (replaced && !computed.isEmpty()) {
      computeVirtual();
    }
  }

  /** As float32 these are exact too, and SNAP's BigTIFF writer does not lose their sign. */
  private static boolean isSignedBytes(Band band) {
    return band.getDataType() == ProductData.TYPE_INT8 && !band.isScalingApplied();
  }

  private void replaceByCopy(String name) {
    int place = target.getBandIndex(name);
    target.removeBand(target.getBand(name));
    Band copy = ProductUtils.copyBand(name, source, target, false);
    target.removeBand(copy);
    target.getBandGroup().add(place, copy);
    // A writer would delete the files of removed bands.
    target.getBandGroup().clearRemovedList();
    template.passGeoCoding(name, copy);
    copy.setSourceImage(source.getBand(name).getSourceImage().getImage(0));
    dropBrokenExpression(copy);
  }

  private void build(Product tiles) {
    target.setPreferredTileSize(tiles.getPreferredTileSize());
    List<String> copied = fitting(plan.copied().stream().map(Band::getName).toList());
    addBands(copied);
    List<Band> copies = copied.stream().map(target::getBand).toList();
    template.passTo(target);
    origins.forEach((name, origin) -> template.passGeoCoding(origin, target.getBand(name)));
    for (Band band : tiles.getBands()) {
      // Only the full resolution, so that the pyramid is built on the target's own geocoding.
      target.getBand(band.getName()).setSourceImage(band.getSourceImage().getImage(0));
    }
    computed = copies.stream().filter(copy -> !copy.isSourceImageSet()).toList();
    if (!computed.isEmpty()) {
      computeVirtual()
          .forEach(
              name -> warn(name, "copied unfiltered, as it needs i and q or another product."));
    }
    passMasks();
    Arrays.stream(target.getBands()).forEach(this::dropBrokenExpression);
    String quicklook = target.getQuicklookBandName();
    if (quicklook != null && target.getBand(quicklook) == null) {
      target.setQuicklookBandName(names().get(0));
    }
    if (source.getSceneGeoCoding() != null && target.getSceneGeoCoding() == null) {
      warn(names().get(0), "the result has no geocoding, as the scene's is for another size.");
    }
    RadarMetadata.update(target, successors, plan.bands().get(0).job().isEmpty());
  }

  /** Filtered bands come first, except in a plain TIFF, whose bands are known by their place. */
  private void addBands(List<String> copied) {
    Map<String, Runnable> bands = new LinkedHashMap<>();
    plan.bands().forEach(band -> bands.put(band.name(), () -> addFiltered(band)));
    plan.ratios().forEach((name, of) -> bands.put(name, () -> addRatio(name, of.name())));
    copied.forEach(name -> bands.put(name, () -> addCopy(name)));
    if (copied.stream().anyMatch(name -> name.matches("band_\\d+"))) {
      Arrays.stream(source.getBandNames())
          .map(bands::remove)
          .filter(Objects::nonNull)
          .forEach(Runnable::run);
    }
    bands.values().forEach(Runnable::run);
  }

  private void addFiltered(TargetBand filtered) {
    Band band = add(filtered.name(), filtered.origin().getName());
    band.setUnit(labels.get(filtered.filtered().index()).unit());
    if (filtered.filtered().isFormed() && filtered.job().isPresent()) {
      band.setDescription("Intensity from complex data");
    } else if (filtered.name().equals(filtered.origin().getName())) {
      band.setDescription(filtered.origin().getDescription());
    }
    band.setNoDataValue(filtered.noData().value());
    band.setNoDataValueUsed(filtered.noData().used());
    List<String> names =
        plan.plan().results(filtered.filtered().job()).stream().map(FilteredBand::name).toList();
    plan.read(filtered).stream()
        .map(Band::getName)
        .filter(name -> !names.contains(name))
        .forEach(name -> successors.putIfAbsent(name, names));
  }

  private List<String> names() {
    return plan.bands().stream().map(TargetBand::name).toList();
  }

  private void addRatio(String name, String filtered) {
    Band band = add(name, Objects.requireNonNull(origins.get(filtered)));
    band.setUnit("ratio");
    band.setDescription("Noisy over filtered intensity of " + filtered);
    band.setNoDataValue(Double.NaN);
    band.setNoDataValueUsed(true);
  }

  private Band add(String name, String origin) {
    origins.put(name, origin);
    return target.addBand(name, ProductData.TYPE_FLOAT32);
  }

  private void addCopy(String name) {
    ProductUtils.copyBand(name, source, target, !(source.getBand(name) instanceof VirtualBand));
    origins.put(name, name);
  }

  private List<String> fitting(List<String> names) {
    List<String> kept = new ArrayList<>();
    for (String name : names) {
      if (template.fits(source.getBand(name))) {
        kept.add(name);
      } else {
        warn(name, "left out, as its size is not that of the filtered bands.");
      }
    }
    return kept;
  }

  /**
   * They are stored, not virtual, because Terrain-Correction and others skip virtual bands. Returns
   * the names of those that cannot follow the filtered bands.
   */
  private List<String> computeVirtual() {
    VirtualBands virtual = virtualBands();
    List<String> unfiltered = new ArrayList<>();
    for (Band copy : computed) {
      Optional<RenderedImage> pixels = virtual.pixels(copy.getName());
      if (pixels.isEmpty()) {
        unfiltered.add(copy.getName());
      }
      copy.setSourceImage(
          pixels.orElseGet(() -> source.getBand(copy.getName()).getSourceImage().getImage(0)));
    }
    return unfiltered;
  }

  private VirtualBands virtualBands() {
    return new VirtualBands(
        source,
        template,
        names().stream().filter(name -> !layers.contains(name)).map(target::getBand).toList(),
        successors.keySet().stream().filter(part -> target.getBand(part) == null).toList());
  }

  private void passMasks() {
    if (!Masks.missing(source, target).isEmpty()) {
      virtualBands().passMasksTo(target);
    }
    for (String name : Masks.missing(source, target)) {
      warn(name, "the mask is left out, as it needs a band that is not kept, or has another size.");
    }
  }

  private void dropBrokenExpression(Band copy) {
    String expression = copy.getValidPixelExpression();
    if (expression != null
        && !expression.isBlank()
        && !target.isCompatibleBandArithmeticExpression(expression)) {
      warn(
          copy.getName(),
          "the valid-pixel expression is dropped, as it needs a band that is not kept.");
      copy.setValidPixelExpression("");
    }
  }

  private void warn(String band, String text) {
    log.warning("Sparse-Despeckle, " + band + ": " + text);
  }
}
