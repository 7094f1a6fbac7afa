package org.sparsedespeckle.op.internal;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javax.media.jai.JAI;
import javax.media.jai.util.ImagingListener;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.sparsedespeckle.core.Region;

/** Reads SNAP's images. A failure is an {@link OperatorException} that names its first cause. */
public final class Pixels {
  private Pixels() {}

  /** Returns whether a band's type has values that float32 lacks. */
  public static boolean isWide(Band band) {
    int type = band.getDataType();
    return type == ProductData.TYPE_INT32
        || type == ProductData.TYPE_UINT32
        || type == ProductData.TYPE_FLOAT64;
  }

  /** Returns a band's values before scaling, row by row. */
  public static double[] stored(Band band, Region region) {
    double[] values = read(band, band.getSourceImage(), region);
    // Java's rasters have neither signed bytes nor unsigned ints.
    if (band.getDataType() == ProductData.TYPE_INT8) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (byte) values[i];
      }
    } else if (band.getDataType() == ProductData.TYPE_UINT32) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (double) Integer.toUnsignedLong((int) values[i]);
      }
    }
    return values;
  }

  /** Returns the samples of a band's image or of its mask, row by row. */
  static double[] read(Band band, RenderedImage image, Region region) {
    Rectangle area = new Rectangle(region.x(), region.y(), region.width(), region.height());
    Raster raster;
    try {
      raster = image.getData(area);
    } catch (OperatorCancelException e) {
      throw e;
    } catch (RuntimeException e) {
      throw explain(band, image, area, e);
    }
    return raster.getSamples(area.x, area.y, area.width, area.height, 0, new double[region.size()]);
  }

  /**
   * JAI tells only its listener why a tile failed, and then trips over the missing tile. So the
   * read is repeated with a listener that keeps the first failure, which is the furthest upstream.
   */
  private static synchronized OperatorException explain(
      Band band, RenderedImage image, Rectangle area, RuntimeException symptom) {
    JAI jai = JAI.getDefaultInstance();
    ImagingListener usual = jai.getImagingListener();
    AtomicReference<Throwable> first = new AtomicReference<>();
    ImagingListener keeper =
        (message, thrown, where, retryable) -> {
          first.compareAndSet(null, thrown);
          return usual.errorOccurred(message, thrown, where, retryable);
        };
    jai.setImagingListener(keeper);
    try {
      image.getData(area);
    } catch (RuntimeException again) {
      first.compareAndSet(null, again);
    } finally {
      if (keeper.equals(jai.getImagingListener())) {
        jai.setImagingListener(usual);
      }
    }
    Throwable cause = Objects.requireNonNullElse(first.get(), symptom);
    return cause instanceof OperatorCancelException cancelled
        ? cancelled
        : new OperatorException(
            "Band '"
                + band.getName()
                + "' failed before it reached Sparse-Despeckle: "
                + Objects.requireNonNullElse(cause.getMessage(), cause.toString()),
            cause);
  }
}
