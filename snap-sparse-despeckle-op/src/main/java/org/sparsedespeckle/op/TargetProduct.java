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
import org.sparsedespeckle.engine.bands.BandJob;
import org.sparsedespeckle.op.internal.Inputs;
import org.sparsedespeckle.op.internal.Matrix;
import org.sparsedespeckle.op.internal.NoData;

/** Builds the target product: its bands, and everything that it inherits from the source. */
final class TargetProduct {
  private final Product source;
  private final Inputs inputs;
  private final Logger log;
  private final ProductTemplate inheritance;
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

  private TargetProduct(Product source, Inputs inputs, Logger log) {
    this.source = source;
    this.inputs = inputs;
    this.log = log;
    Band model =
        inputs.matrices().isEmpty()
            ? source.getBand(inputs.bands().get(0).job().band().name())
            : inputs.elements().get(0).origin();
    inheritance = new ProductTemplate(source, model);
    target = new ExactProduct(inheritance.emptyProduct(source.getName() + "_Spk"), log);
    labels = inputs.bands().stream().map(TargetLabel::expected).toList();
  }

  /** Builds the target, whose filtered and ratio bands show their namesakes in {@code tiles}. */
  static TargetProduct of(Product source, Inputs inputs, Product tiles, Logger log) {
    TargetProduct result = new TargetProduct(source, inputs, log);
    result.build(tiles);
    return result;
  }

  Product product() {
    return target;
  }

  /** Returns the label that each of the inputs has in the target. */
  List<TargetLabel> labels() {
    return labels;
  }

  /** Labels the inputs, and puts exact copies in place of those that are layers. */
  void relabel(List<TargetLabel> found) {
    labels = found;
    boolean replaced = false;
    for (int i = 0; i < found.size(); i++) {
      String name = inputs.names().get(i);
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
    inheritance.passGeoCoding(name, copy);
    copy.setSourceImage(source.getBand(name).getSourceImage().getImage(0));
    dropBrokenExpression(copy);
  }

  private void build(Product tiles) {
    target.setPreferredTileSize(tiles.getPreferredTileSize());
    List<String> copied = fitting(inputs.copied());
    addBands(copied, tiles.getBands().length > inputs.names().size());
    List<Band> copies = copied.stream().map(target::getBand).toList();
    inheritance.passTo(target);
    origins.forEach((name, origin) -> inheritance.passGeoCoding(origin, target.getBand(name)));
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
      target.setQuicklookBandName(inputs.names().get(0));
    }
    if (source.getSceneGeoCoding() != null && target.getSceneGeoCoding() == null) {
      warn(
          inputs.names().get(0),
          "the result has no geocoding, as the scene's is for another size.");
    }
    RadarMetadata.update(target, successors, !inputs.matrices().isEmpty());
  }

  /** Filtered bands come first, except in a plain TIFF, whose bands are known by their place. */
  private void addBands(List<String> copied, boolean ratios) {
    Map<String, Runnable> bands = new LinkedHashMap<>();
    inputs.bands().forEach(input -> bands.put(input.job().name(), () -> addFiltered(input)));
    for (Matrix matrix : inputs.matrices()) {
      List<String> names = matrix.elements().stream().map(Matrix.Element::name).toList();
      matrix.bands().stream()
          .filter(band -> !names.contains(band.getName()))
          .forEach(band -> successors.put(band.getName(), names));
      matrix.elements().forEach(element -> bands.put(element.name(), () -> addElement(element)));
    }
    if (ratios) {
      inputs.ratios().forEach((name, of) -> bands.put(name, () -> addRatio(name, of)));
    }
    copied.forEach(name -> bands.put(name, () -> addCopy(name)));
    if (copied.stream().anyMatch(name -> name.matches("band_\\d+"))) {
      Arrays.stream(source.getBandNames())
          .map(bands::remove)
          .filter(Objects::nonNull)
          .forEach(Runnable::run);
    }
    bands.values().forEach(Runnable::run);
  }

  private void addFiltered(Inputs.Input input) {
    BandJob job = input.job();
    Band band = add(job.name(), job.band().name());
    band.setUnit(TargetLabel.expected(input).unit());
    if (job.imaginary() == null) {
      band.setDescription(source.getBand(job.band().name()).getDescription());
    } else {
      band.setDescription("Intensity from complex data");
      successors.putIfAbsent(job.band().name(), List.of(job.name()));
      successors.putIfAbsent(job.imaginary().name(), List.of(job.name()));
    }
    setNoData(band, input.samples().noData());
  }

  private void addElement(Matrix.Element element) {
    Band band = add(element.name(), element.origin().getName());
    band.setUnit(element.unit());
    if (element.name().equals(element.origin().getName())) {
      band.setDescription(element.origin().getDescription());
    }
    setNoData(band, element.noData());
  }

  private static void setNoData(Band band, NoData noData) {
    band.setNoDataValue(noData.value());
    band.setNoDataValueUsed(noData.used());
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
      if (inheritance.fits(source.getBand(name))) {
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
        inheritance,
        inputs.names().stream()
            .filter(name -> !layers.contains(name))
            .map(target::getBand)
            .toList(),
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
