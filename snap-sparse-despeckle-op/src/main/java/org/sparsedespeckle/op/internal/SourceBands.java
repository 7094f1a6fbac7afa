package org.sparsedespeckle.op.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;

/** Looks at a source product, without reading a pixel or changing it. */
public final class SourceBands {
  private static final Pattern SWATH = Pattern.compile("IW[1-3]|EW[1-5]");

  private SourceBands() {}

  /**
   * Returns the plan for the named bands, or for the whole product if none is named.
   *
   * @throws BadInputException if the product or the choice of bands cannot be filtered
   */
  public static BandPlan plan(Product product, List<String> names) {
    if (hasBursts(product)) {
      throw new BadInputException(
          "The product's bursts are not merged yet: run TOPSAR-Deburst first.");
    }
    if (product.isMultiSize()) {
      throw new BadInputException(
          "The product's bands differ in size: run Resample first, or BandSelect to keep bands of"
              + " one size.");
    }
    return BandPlan.of(describe(product), names);
  }

  /** Returns what the product says about each of its bands. */
  public static List<BandInfo> describe(Product product) {
    return Arrays.stream(product.getBands()).map(SourceBands::describe).toList();
  }

  private static BandInfo describe(Band band) {
    return new BandInfo(
        band.getName(),
        isPacked(band) ? BandInfo.PACKED : Objects.requireNonNullElse(band.getUnit(), ""),
        band instanceof VirtualBand virtual ? virtual.getExpression() : "",
        band.isFlagBand() || band.isIndexBand(),
        ProductData.isIntType(band.getDataType()) && !band.isScalingApplied());
  }

  /**
   * SNAP's GeoTIFF reader takes each CInt16 sample for one 32-bit integer. The only trace is a
   * sample format that it has no name for.
   */
  private static boolean isPacked(Band band) {
    MetadataElement tags = band.getProduct().getMetadataRoot().getElement("TIFF Metadata");
    return tags != null
        && tags.getAttributeString("SampleFormat", "").startsWith("null")
        && band.getDataType() == ProductData.TYPE_INT32
        && band.getUnit() == null
        && band.getName().matches("band_\\d+");
  }

  /** Sentinel-1's annotation lists the bursts until TOPSAR-Deburst sets their count to 0. */
  private static boolean hasBursts(Product product) {
    MetadataElement annotation =
        descend(product.getMetadataRoot(), "Original_Product_Metadata", "annotation");
    if (annotation == null
        || Arrays.stream(product.getBandNames()).noneMatch(SWATH.asPredicate())) {
      return false;
    }
    for (MetadataElement swath : annotation.getElements()) {
      MetadataElement bursts = descend(swath, "product", "swathTiming", "burstList");
      if (bursts != null && !bursts.getAttributeString("count", "0").strip().equals("0")) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable MetadataElement descend(MetadataElement from, String... path) {
    MetadataElement element = from;
    for (String name : path) {
      element = element.getElement(name);
      if (element == null) {
        return null;
      }
    }
    return element;
  }
}
