package org.sparsedespeckle.op.internal;

import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.ProductData;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.engine.bands.Part;
import org.sparsedespeckle.op.internal.TiffLabels.Label;

/**
 * The real numbers of a band: scaled, and NaN where its valid-pixel expression hides them.
 * Thread-safe.
 *
 * <p>No-data is found by comparing stored values as GDAL does. SNAP's own mask would also drop
 * every intensity under 1e-6 where the no-data value is 0.
 *
 * @param missing the stored value that is to be NaN too, or NaN, which equals nothing
 */
record BandSamples(Band band, Label label, Part part, double missing) implements SampleSource {
  @Override
  public int width() {
    return band.getRasterWidth();
  }

  @Override
  public int height() {
    return band.getRasterHeight();
  }

  @Override
  public float[] read(Region region) {
    float[] samples = new float[region.size()];
    if (samples.length == 0) {
      return samples;
    }
    double[] stored = Pixels.stored(band, region);
    double margin = ProductData.isIntType(band.getDataType()) ? 0 : NoData.margin(missing);
    boolean packed = part.band().isComplex();
    for (int i = 0; i < samples.length; i++) {
      double value = stored[i];
      boolean absent = value == missing || Math.abs(value - missing) <= margin;
      if (packed) {
        int real = (short) (int) value;
        int imaginary = (int) value >> Short.SIZE;
        absent = real == missing && (imaginary == 0 || imaginary == missing);
        value = part.imaginary() ? imaginary : real;
      }
      samples[i] = absent ? Float.NaN : (float) label.toPhysical(band.scale(value));
    }
    if (isMasked(band)) {
      double[] valid =
          Pixels.read(
              band, band.getProduct().getMaskImage(band.getValidPixelExpression(), band), region);
      for (int i = 0; i < samples.length; i++) {
        samples[i] = valid[i] == 0 ? Float.NaN : samples[i];
      }
    }
    return samples;
  }

  static boolean isMasked(Band band) {
    String expression = band.getValidPixelExpression();
    return expression != null && !expression.isBlank();
  }
}
