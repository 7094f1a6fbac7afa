package org.sparsedespeckle.op.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/**
 * Describes a product's bands for core's band rule, without reading a pixel or changing anything.
 *
 * <p>SNAP calls the bands of a plain TIFF {@code band_1} and so on. The rule is given the names
 * that GDAL sees, as it is on the command line.
 */
final class SourceBands {
  private static final Pattern SWATH = Pattern.compile("IW[1-3]|EW[1-5]");
  private static final Pattern TIFF_BAND = Pattern.compile("band_(\\d{1,5})");

  private final Product product;
  private final List<BandInfo> infos = new ArrayList<>();
  private final Map<String, Band> byRuleName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Label> labels = new HashMap<>();

  SourceBands(Product product) {
    this.product = product;
    TiffLabels tiff = new TiffLabels(tag("GDALMetadata"), tag("ColorMap"));
    for (Band band : product.getBands()) {
      Matcher number = TIFF_BAND.matcher(band.getName());
      Label label =
          number.matches() && !band.isScalingApplied() && !(band instanceof VirtualBand)
              ? tiff.of(Integer.parseInt(number.group(1)) - 1)
              : Label.NONE;
      String name = label.name().isEmpty() ? band.getName() : unused(label.name());
      byRuleName.put(name, band);
      labels.put(name, band.isIndexBand() ? label : label.withoutPalette());
      infos.add(describe(name, band));
    }
  }

  private String unused(String wanted) {
    String name = wanted;
    while (product.getBand(name) != null || byRuleName.containsKey(name)) {
      name += "_" + (infos.size() + 1);
    }
    return name;
  }

  List<BandInfo> infos() {
    return infos;
  }

  /** Returns the band that the rule knows by a name. */
  Band band(String ruleName) {
    return Objects.requireNonNull(byRuleName.get(ruleName));
  }

  Label label(String ruleName) {
    return labels.getOrDefault(ruleName, Label.NONE);
  }

  /** Returns the rule's names for the bands that the user named. */
  List<String> ruleNames(List<String> named) {
    return named.stream().map(this::ruleName).toList();
  }

  /** Returns the bands of some names, or all for no name. An unknown name leaves none. */
  List<BandInfo> among(List<String> ruleNames) {
    List<String> names = ruleNames.stream().filter(name -> !name.isBlank()).toList();
    if (!names.stream().allMatch(byRuleName::containsKey)) {
      return List.of();
    }
    return infos.stream().filter(info -> names.isEmpty() || names.contains(info.name())).toList();
  }

  private String ruleName(String name) {
    return byRuleName.entrySet().stream()
        .filter(entry -> entry.getValue().getName().equalsIgnoreCase(name.strip()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }

  /** Sentinel-1's annotation lists the bursts until TOPSAR-Deburst sets their count to 0. */
  boolean hasBursts() {
    return Arrays.stream(product.getBandNames()).anyMatch(SWATH.asPredicate())
        && descend(product.getMetadataRoot(), "Original_Product_Metadata", "annotation").stream()
            .flatMap(annotation -> Arrays.stream(annotation.getElements()))
            .flatMap(swath -> descend(swath, "product", "swathTiming", "burstList").stream())
            .anyMatch(bursts -> !bursts.getAttributeString("count", "0").strip().equals("0"));
  }

  /** Returns whether the pixels are those of an SLC, even if they are calibrated or detected. */
  boolean isSingleLook() {
    return descend(product.getMetadataRoot(), "Abstracted_Metadata")
        .filter(radar -> radar.getAttributeString("PRODUCT_TYPE", "").contains("SLC"))
        .filter(radar -> radar.getAttributeInt("is_terrain_corrected", 0) == 0)
        .filter(radar -> radar.getAttributeInt("multilook_flag", 0) == 0)
        .isPresent();
  }

  boolean isStack() {
    return descend(product.getMetadataRoot(), "Abstracted_Metadata")
        .filter(radar -> radar.getAttributeInt("coregistered_stack", 0) == 1)
        .isPresent();
  }

  private BandInfo describe(String name, Band band) {
    Label label = label(name);
    Optional<MetadataElement> earlier = lastRecord(band.getName());
    String own = Objects.requireNonNullElse(band.getUnit(), "");
    boolean unstated =
        UnitLabels.saysNothing(own)
            || own.equals(
                earlier.map(run -> run.getAttributeString("assumedLabel", "")).orElse(""));
    return new BandInfo(
        name,
        isPacked(band) ? BandInfo.PACKED : unstated ? label.unit() : own,
        band instanceof VirtualBand virtual ? virtual.getExpression() : "",
        band.isFlagBand() || (band.isIndexBand() && label.greys().isEmpty()),
        ProductData.isIntType(band.getDataType()) && !band.isScalingApplied() && !label.scaled(),
        earlier.map(run -> run.getAttributeString("guess", "")).orElse(label.guess()));
  }

  /** Returns what the last run that filtered a band recorded of it. */
  private Optional<MetadataElement> lastRecord(String band) {
    return Arrays.stream(product.getMetadataRoot().getElements())
        .filter(run -> run.getName().matches(Inputs.RECORD + "(_\\d+)?"))
        .flatMap(run -> descend(run, band).stream())
        .reduce((first, second) -> second);
  }

  /**
   * SNAP's GeoTIFF reader takes each CInt16 sample for one 32-bit integer. The only trace is a
   * sample format that it has no name for.
   */
  private boolean isPacked(Band band) {
    return tag("SampleFormat").startsWith("null")
        && band.getDataType() == ProductData.TYPE_INT32
        && band.getUnit() == null
        && TIFF_BAND.matcher(band.getName()).matches();
  }

  private String tag(String name) {
    return descend(product.getMetadataRoot(), "TIFF Metadata")
        .map(tags -> tags.getAttributeString(name, ""))
        .orElse("");
  }

  private static Optional<MetadataElement> descend(MetadataElement from, String... path) {
    Optional<MetadataElement> element = Optional.of(from);
    for (String name : path) {
      element = element.map(parent -> parent.getElement(name));
    }
    return element;
  }
}
