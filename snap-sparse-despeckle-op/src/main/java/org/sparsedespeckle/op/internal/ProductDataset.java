package org.sparsedespeckle.op.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Unit;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.Dataset;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.engine.bands.UnitLabels;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/**
 * A SNAP product as the engine sees it. Building it reads no pixel and changes nothing.
 *
 * <p>SNAP calls the bands of a plain TIFF {@code band_1} and so on. The engine is given the names
 * that GDAL sees, as it is on the command line.
 */
public final class ProductDataset implements Dataset {
  /** The name of the metadata element that records a run. */
  public static final String RECORD = "Sparse_Despeckle";

  private static final Pattern SWATH = Pattern.compile("IW[1-3]|EW[1-5]");
  private static final Pattern TIFF_BAND = Pattern.compile("band_(\\d{1,5})");

  private final Product product;
  private final boolean polarimetric;
  private final List<Band> bands;
  private final List<Label> labels = new ArrayList<>();
  private final List<BandInfo> infos = new ArrayList<>();

  /** Reads a product for one operator or the other. */
  ProductDataset(Product product, boolean polarimetric) {
    this.product = product;
    this.polarimetric = polarimetric;
    bands = List.of(product.getBands());
    TiffLabels tiff = new TiffLabels(tag("GDALMetadata"), tag("ColorMap"));
    for (Band band : bands) {
      Matcher number = TIFF_BAND.matcher(band.getName());
      Label label =
          number.matches() && !band.isScalingApplied() && !(band instanceof VirtualBand)
              ? tiff.of(Integer.parseInt(number.group(1)) - 1)
              : Label.NONE;
      labels.add(band.isIndexBand() ? label : label.withoutPalette());
      infos.add(describe(label.name().isEmpty() ? band.getName() : unused(label.name()), band));
    }
  }

  private String unused(String wanted) {
    String name = wanted;
    while (product.getBand(name) != null
        || infos.stream().map(BandInfo::name).anyMatch(name::equalsIgnoreCase)) {
      name += "_" + (infos.size() + 1);
    }
    return name;
  }

  Band band(BandInfo band) {
    return bands.get(band.number());
  }

  Label tiffLabel(BandInfo band) {
    return labels.get(band.number());
  }

  @Override
  public List<List<BandInfo>> products() {
    return List.of(List.copyOf(infos));
  }

  /** An SLC's no-data value is 0, but so are its darkest samples, even once it is calibrated. */
  @Override
  public SampleSource samples(Part part) {
    BandInfo info = part.band();
    boolean linear = UnitLabels.parse(info.unit()).filter(unit -> unit != Unit.DB).isPresent();
    boolean keepsZeros = info.zeroIsNoData() && linear && isSingleLook();
    return new BandSamples(
        band(info), tiffLabel(info), part, keepsZeros ? Double.NaN : missing(band(info)));
  }

  @Override
  public SampleSource numbers(Part part) {
    return new BandSamples(band(part.band()), tiffLabel(part.band()), part, Double.NaN);
  }

  /** SNAP's polarimetric filter leaves a matrix 0 where all its channels are, and so does ours. */
  private double missing(Band band) {
    boolean channel =
        polarimetric
            && (isPacked(band)
                || "real".equals(band.getUnit())
                || "imaginary".equals(band.getUnit()));
    return band.isNoDataValueUsed() && !(channel && band.getNoDataValue() == 0)
        ? band.getNoDataValue()
        : Double.NaN;
  }

  @Override
  public String label(BandInfo band) {
    return "'" + ownName(band) + "'";
  }

  @Override
  public String ownName(BandInfo band) {
    return band(band).getName();
  }

  @Override
  public String option(String name) {
    return switch (name) {
      case "bands" -> polarimetric ? "sourceBands of Sparse-Despeckle" : "sourceBands";
      case "joint" -> "joint=true";
      default -> name;
    };
  }

  @Override
  public boolean hasDatedNames() {
    return descend(product.getMetadataRoot(), "Abstracted_Metadata")
        .filter(radar -> radar.getAttributeInt("coregistered_stack", 0) == 1)
        .isPresent();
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
  private boolean isSingleLook() {
    return descend(product.getMetadataRoot(), "Abstracted_Metadata")
        .filter(radar -> radar.getAttributeString("PRODUCT_TYPE", "").contains("SLC"))
        .filter(radar -> radar.getAttributeInt("is_terrain_corrected", 0) == 0)
        .filter(radar -> radar.getAttributeInt("multilook_flag", 0) == 0)
        .isPresent();
  }

  private BandInfo describe(String name, Band band) {
    Label label = labels.get(infos.size());
    Optional<MetadataElement> earlier = lastRecord(band.getName());
    String own = Objects.requireNonNullElse(band.getUnit(), "");
    boolean unstated =
        UnitLabels.saysNothing(own)
            || own.equals(
                earlier.map(run -> run.getAttributeString("assumedLabel", "")).orElse(""));
    return new BandInfo(
        infos.size(),
        name,
        isPacked(band) ? BandInfo.PACKED : unstated ? label.unit() : own,
        band instanceof VirtualBand virtual ? virtual.getExpression() : "",
        band.isFlagBand() || (band.isIndexBand() && label.greys().isEmpty()),
        ProductData.isIntType(band.getDataType()) && !band.isScalingApplied() && !label.scaled(),
        earlier.map(run -> run.getAttributeString("guess", "")).orElse(label.guess()),
        missing(band) == 0 && band.scale(0) == 0 && label.offset() == 0);
  }

  /** Returns what the last run that filtered a band recorded of it. */
  private Optional<MetadataElement> lastRecord(String band) {
    return Arrays.stream(product.getMetadataRoot().getElements())
        .filter(run -> run.getName().matches(RECORD + "(_\\d+)?"))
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
