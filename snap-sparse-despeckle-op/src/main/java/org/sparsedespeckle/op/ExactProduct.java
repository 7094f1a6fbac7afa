package org.sparsedespeckle.op;

import java.util.Arrays;
import java.util.logging.Logger;
import org.esa.snap.core.dataio.ProductWriter;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.VirtualBand;
import org.esa.snap.core.gpf.OperatorException;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.op.internal.Pixels;

/**
 * A product that turns down a writer which would change whole numbers, such as those of parcels, in
 * a copied band. SNAP hands a product its writer before it writes anything.
 *
 * <p>A TIFF has one type. Beside a float band, SNAP's GeoTIFF writer makes that float32. Its
 * BigTIFF writer takes float64 where needed, but gets the sign of uint32 and int8 wrong.
 */
final class ExactProduct extends Product {
  private static final int STRIP_PIXELS = 1 << 21;

  private final Logger log;

  ExactProduct(Product like, Logger log) {
    super(
        like.getName(),
        like.getProductType(),
        like.getSceneRasterWidth(),
        like.getSceneRasterHeight());
    this.log = log;
  }

  @Override
  public void setProductWriter(@Nullable ProductWriter writer) {
    String format =
        writer == null || writer.getWriterPlugIn() == null
            ? ""
            : writer.getWriterPlugIn().getFormatNames()[0];
    if (format.startsWith("GeoTIFF")
        && Arrays.stream(getBands())
            .anyMatch(band -> isStored(band) && !ProductData.isIntType(band.getDataType()))) {
      for (Band band : getBands()) {
        if (isAtRisk(band, format)) {
          check(band, format);
        }
      }
    }
    super.setProductWriter(writer);
  }

  private static boolean isStored(Band band) {
    return !(band instanceof VirtualBand);
  }

  /** SNAP keeps the bits of unsigned flags in its own way. */
  private static boolean isAtRisk(Band band, String format) {
    boolean unsigned = band.getDataType() == ProductData.TYPE_UINT32;
    return isStored(band)
        && !(unsigned && band.isFlagBand())
        && (isBig(format) ? isSignLost(band) : Pixels.isWide(band));
  }

  private static boolean isSignLost(Band band) {
    return band.getDataType() == ProductData.TYPE_UINT32
        || band.getDataType() == ProductData.TYPE_INT8;
  }

  private static boolean isBig(String format) {
    return format.endsWith("BigTIFF");
  }

  private void check(Band band, String format) {
    Region image = new Region(0, 0, band.getRasterWidth(), band.getRasterHeight());
    int rows = Math.max(1, STRIP_PIXELS / image.width());
    double missing = band.isNoDataValueUsed() ? band.getNoDataValue() : Double.NaN;
    boolean big = isBig(format);
    boolean rounded = false;
    for (int y = 0; y < image.height(); y += rows) {
      Region strip = new Region(0, y, image.width(), rows).intersect(image);
      for (double value : Pixels.stored(band, strip)) {
        boolean kept = big ? value >= 0 && value <= Integer.MAX_VALUE : (float) value == value;
        if (kept || value == missing || Double.isNaN(value)) {
          continue;
        } else if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
          throw new OperatorException(
              "SNAP's %s writer would change the value %s in the copied band '%s': %s"
                  .formatted(format, (long) value, band.getName(), remedy(band)));
        }
        rounded = true;
      }
    }
    if (rounded) {
      log.warning(
          "Sparse-Despeckle, %s: SNAP's %s writer rounds this copied band to float32. To keep it, %s"
              .formatted(band.getName(), format, remedy(band)));
    }
  }

  private static String remedy(Band band) {
    return isSignLost(band) ? "write BEAM-DIMAP." : "write BEAM-DIMAP or GeoTIFF-BigTIFF.";
  }
}
